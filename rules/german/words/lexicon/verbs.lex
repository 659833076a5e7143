// Native verb stems, without -en. Strong verbs are listed with each of their stems, and with the
// nouns that share them. A stem in -el also has its short form: samm(e)l-ung.

[+verb_stem]
// Strong verbs, by their vowel series
// ei - i - i, ei - ie - ie
beiß biss bleich blich gleich glich gleit glitt greif griff kneif kniff leid litt pfeif pfiff reiß riss reit ritt
scheiß schiss schleich schlich schleif schliff schleiß schliss schmeiß schmiss schneid schnitt schreit schritt
streich strich streit stritt weich wich bleib blieb deih dieh leih lieh meid mied preis pries reib rieb scheid schied
schein schien schreib schrieb schrei schrie schweig schwieg spei steig stieg treib trieb weis wies zeih zieh
// ie - o - o
bieg bog biet bot flieg flog flieh floh fließ floss frier fror nieß noss gieß goss kriech kroch riech roch
schieb schob schieß schoss schließ schloss sied sprieß spross drieß dross lier lor wieg wog zog zög
lüg log trüg trog sauf säuf soff sog heb hob schwör schwor web wob gär gor wäg lösch losch lisch
// i - a - u, i - a - o
bind band bund dring drang drung find fand fänd fund ling lang lung kling klang klung ring rang rung
schling schlang schlung schwind schwand schwund schwing schwang schwung sing sang sung sink sank sunk
spring sprang sprung stink stank stunk trink trank trunk wind wand wund zwing zwang zwung
ginn gann gonn rinn rann ronn schwimm schwamm schwomm sinn sann sonn spinn spann sponn winn wann wonn
// e - a - o, e - o - o
berg birg barg borg berst brech brich broch fehl fiehl fahl fohl derb dirb darb dorb gelt gilt galt golt
helf hilf half holf nehm nimm nahm nähm nomm schelt schreck schrick sprech sprich sproch stech stich stoch
stehl stiehl stahl stohl sterb stirb starb storb treff triff traf troff werb wirb warb worb werf wirf warf worf
bär bar bor komm kam käm dresch drosch fecht focht flecht flocht melk molk quell quill quoll schmelz schmilz schmolz
schwell schwill schwoll word wurd würd
// e - a - e
ess iss aß fress friss fraß geb gib gab gäb les lies las mess miss maß seh sieh sah säh scheh schieh schah
tret tritt trat gess giss gaß bitt bat bet lieg lag läg leg sitz saß
// a - u - a, a - ie - a and the rest
back fahr fähr fuhr grab gräb grub lad läd lud schaff schuf schlag schläg schlug trag träg trug wachs wächs wasch wäsch
blas bläs blies brat brät briet fall fäll fiel fang fäng fing halt hält hielt häng hing lass läss ließ rat rät riet
schlaf schläf schlief lauf läuf lief hau hieb heiß hieß ruf rief stoß stöß stieß geh ging gang steh stand stünd
tu tun tat
// Mixed and modal verbs, and the auxiliaries
brenn brann kenn kann nenn nann renn send sand wend bring denk däch wiss weiß wuss wüss
dürf darf durf könn konn mög mag moch möch müss muss soll woll will hab hatt hätt war wär wes
sei saus saug sess cost 3
dacht

// Weak verbs of motion and handling
eil folg führ hüpf jag kehr kletter krabbel kreis land lenk näher reis roll rück rutsch schlender schlepp schlüpf
schweb schwank schwenk senk stapf steuer stolper streif stürz tanz tauch tapp taumel trab wander wandel wandl
wank watschel weh wälz zappel zitter zuck flatter flitz flücht bummel baumel dreh hink humpel kipp knie pendel ras
schaukel schüttel rüttel wackel wedel wirbel rühr reg streb stock stopp stopf stör strampel tummel turn
beug bohr brems deck drück dräng dehn drossel fass feg füg füll grenz heft hol hak hüll kämm klapp kleb klemm
klopf knack knet knick knöpf knüpf kratz kreuz kürz lehn leit locker lös misch nagel näh öffn pack pflück press
putz quetsch raff räum reich richt ritz rupf schalt schäl schärf schenk schick schleuder schlitz schmier schnapp
schnitz schnür schöpf schraub schütt setz spalt sperr spreng spreiz spritz spül stapel steck stell stemm stempel
stick streck streichel streu strick stülp stütz tast tausch teil tipp trenn tupf wechsel wechsl wickel wickl wisch zerr
zupf zwick zwäng sammel samml ordn lager liefer fessel fädel fasel fummel kitzel kritzel kuppel kuppl
koppel koppl rieg riegel riegl siegel siegl spiegel spiegl stückel gabel gabl mittl mittel siedel siedl würfel wühl
eck fächer fächel falz feder fetz gondel hangel hasch hast hechel hiev hiss hock holper hops husch kauer kenter
klaff klammer klatsch knautsch knitter knot knüll kraul kräusel kremp krümm kugel kurbel kurv lauer lupf
paddel pirsch plansch plätscher plumps prall prassel prell purzel quirl rack radel raspel reck reih rempel
riesel robb rodel
ruder rüttl rumpel rümpf runzel scharr schaufel scher schirm schlenker schlurf schmetter schmieg schnall schnell schnipp
schrubb schupp schür schwapp schwemm schweif schwirr segel stampf stauch stau stelz stepp stocher straff
sträub strauchel strudel stups tänzel tätschel torkel trampel trapp trimm trippel trommel trott tunk türm wat wetz
wipp wring wucht zack zaus zwirbel zück schanz stümmel krempel pferch klick rott logg brock kill drift angel

// Work and house
arbeit bau bad bastel bügel dien düng ernt fisch flick forsch gerb hack heiz hobel impf koch mach mäh mahl mal pflanz
pfleg pflüg prüf prob reinig röst säg schmied schmor schmück schweiß wirk würz zapf zücht zünd brau beiz dämm
dämpf dicht druck färb feil filter flöß fräs glätt härt kühl leim löt lüft mauer nutz nütz pump rüst salz schleus
schürf spitz stanz tank tränk trockn walz wärm weid zimmer fertig förder gründ stift leist
acker ätz bagger beut blätter bohner brüh brüt brutzel dünst dörr eich feuer flamm fracht
gips häkel hämmer hark jät kachel kelter kerb kitt kleister köpf lack laich maser meißel
mix möbel niet pflaster pinsel pökel polster puder rahm räucher säuber schacht schindel schlämm
schmirgel schröpf schrot schwärz seif sieb spachtel spick sülz teer töpfer tünch walk wapp wappn
waffn zäun zäum zwirn zoll sold schiff fleck gitter glas kapsel kett schott

// Speech and mind
sag red frag bell beicht brüll brumm dank deut droh flüster fleh forder grüß heul jammer jubel klag
kreisch künd lach läch lächel leugn lob mahn meld murmel nörgel plauder prahl predig quatsch rechn reim rüg schimpf
schilder schmeichel schwätz schwatz seufz spott stammel stöhn stotter tadel warn wein zähl zahl zank zeig zeichn zeug
acht ächt ahn ahm ärger bang duld ehr ekel fürcht freu fühl glaub gönn grübel hass hoff hör horch irr
kümmer lausch lehr lern lieb mein merk müh neid plan reu schäm schätz schau scheu schmeck sehn sorg spür staun stimm
täusch trau trauer träum wähl wähn wag wett wünsch wunder zweifel zweifl zöger blick glotz guck späh starr blinzel
äußer inner weiger zürn
ächz äff belfer bettel blök brabbel buh dünk eifer fauch feix flenn flunker fopp gacker geifer
gell gräm grau groll gröl grunz grusel gurr hader hänsel heuchel höhn jaul jodel johl keif keuch kläff
krächz kräh lall läster lisp lispel maul mucks munkel murks murr nuschel neck pöbel prass protz raun röchel rühm schäker
schauder schluchz schmäh schmacht schnatter schnauf schnaub schnauz schnurr schwafel schwelg stichel
tuschel ulk wieher wisper witzel wüt zeter zirp zauder zag quietsch quiek piep pieps surr tick bimmel klapper
klimper knatter ratter schepper schrill hall lug schiel gaff glubsch stier blinz zwinker äug blüff äppel konter

// Living, dealing and the rest
leb wohn blüh blut dauer ruh wach weck schwitz nies gähn schnarch schluck kau leck nasch speis nähr fütter hunger
heil kränk töt mord quäl plag straf räch rett schütz schon sicher hüt wehr kämpf sieg herrsch walt rauf prügel hetz
kauf käuf handel handl kost miet pacht spar spend erb lohn bürg haft pfänd schuld tilg büß raub klau schmuggel
spiel feier scherz küss paar zier blend blink blitz glänz glüh leucht funkel strahl schimmer flimmer dämmer
klingel klirr knall knarr knirsch knister knurr krach läut poch rassel rausch summ tön zisch zwitscher dröhn
brauch end hemm hinder meng mehr minder pass reiz schad taug üb wahr währ wart weil weih zähm ziel
änder besser eign fälsch fest klär läuter leer loch lock nötig opfer reif rein säum schwäch stärk steiger still
tarn tauf tob trüb wölb zehr dampf duft rauch schäum sprüh sprudel tropf sicker tau schnei stürm hagel
faul welk rost keim schrumpf platz splitter schürz spuck würg zauber mut teidig ledig
leidig schädig huldig kündig ständig willig billig bändig mächtig tätig gnüg nüg wältig seitig sänftig
stätig schäftig rechtig sichtig teilig einig heilig peinig sündig würdig fehd flirt film funk grill kick park start
streik test buddel dös gammel grins jauchz kicher knabber kotz kuschel lutsch mecker mogel
motz mampf pauk penn pinkel piss plapper plünder quak schlemm schlürf schmatz schmoll schmunzel schmus
schnüffel schnupper schummel schwindel stänker stöber stutz trödel tüftel wimmel winsel wink nick neig
gatt glieder häuf kleid krön lähm lärm mäst mild münd muster präg ramm rast rod röt sätt sättig schatt scheiter
schlacht schlicht schwärm spitzel sprenkel statt stuf wässer weit wirt zett zettel zügel übrig
adel ahnd alter bahn bann bett bild bläh blöß bündel dau dünn eid
eng fahnd fast feucht fieber flau folter frist fröstel frucht gänz gaukel geißel geiz
gift glimm gnad gnädig gold günstig gürt güt haus hehl heiter heuer hex höh höhl hort huld
jähr jüng kerker knecht knapp körper köder kräftig kreuzig kühn kund lab läng langweil last lästig
laut leicht leichter licht linder list lüst mäßig marter meister meuter milder mitt müd nächtig narr näss
neuer niedrig nist nüchter pansch paus pflicht prang ränder recht reicher salb
schänd schar schimmel schlummer schmäler schmerz schmutz schnorr schön schränk schuldig schul schwänz
schwäng schwer seel seuch sicht siech sitt söhn sonder spät spleiß sporn spuk stachel steif stein stiefel
strand streng stumm stumpf sühn süß tag täfel teuer teufel tief trotz trümmer tusch übel
wais weib wider wild wirr witter wöhn wölk wort
wurzel zech zeitig zinn zins zipfel zucker züchtig zweig pflog kömm
hoffn schleun schleunig glaubig fried friedig nehmig waltig lustig
steinig ängstig ängst gieb rag pfusch
mutig ruhig ewig heimlich sach örter
quassel hampel klopp rülps schlapp nag schab säug seng
weg
stalt
geud graul metzel korks schwend sponser feilsch mist schwichtig schor äscher
punkt

[+verb_stem on_last]
regier spazier probier rasier marschier kapier sortier studier passier notier kopier lackier halbier hantier stolzier
garnier gastier demolier blockier kassier markier servier gratulier diskutier telefonier fotografier

// The stressed vowel is long, though a cluster follows
[+verb_stem +long_vowel]
such fluch buch werd sprach stach wuchs wusch wert tröst hust pust dusch knutsch latsch tratsch watsch
regn segn gegn ebn schwerd
atm wucher grätsch rätsel schuster prust erd
brach


[+verb_stem +short_vowel]
// ß for ss, in the spelling before 1996
muß müß wuß wüß laß läß eß iß friß miß meß faß paß haß küß preß goß noß biß riß giß
box

// Stems that the rules would get wrong
[+verb_stem]
brächt = /bʁɛçt/
empfang = /ɛmˈp͡faŋ/
empfäng = /ɛmˈp͡fɛŋ/
empfing = /ɛmˈp͡fɪŋ/
empfehl = /ɛmˈp͡feːl/
empfiehl = /ɛmˈp͡fiːl/
empfahl = /ɛmˈp͡faːl/
empfohl = /ɛmˈp͡foːl/
empfind = /ɛmˈp͡fɪnd/
empfand = /ɛmˈp͡fand/
empfund = /ɛmˈp͡fʊnd/
empör = /ɛmˈpøːʁ/
erinner = /ɛɐ̯ˈʔɪnəʁ/
erober = /ɛɐ̯ˈʔoːbəʁ/
gebet = /ɡəˈbeːt/
post = /poːst/
gegess = /ɡəˈɡɛs/
offenbar = /ɔfənˈbaːʁ/
prophezei = /pʁofeˈt͡saɪ̯/
schmarotz = /ʃmaˈʁɔt͡s/
wiederhol = /viːdɐˈhoːl/
vollend = /fɔlˈʔɛnd/
vollzieh = /fɔlˈt͡siː/
vollzog = /fɔlˈt͡soːɡ/
vollzug = /fɔlˈt͡suːɡ/
vollbring = /fɔlˈbʁɪŋ/
vollbracht = /fɔlˈbʁaxt/
vollstreck = /fɔlˈʃtʁɛk/
vollführ = /fɔlˈfyːʁ/
vielfält = /ˈfiːl=fɛlt/
faulenz = /ˈfaʊ̯lɛnt͡s/
frohlock = /fʁoˈlɔk/
liebkos = /ˈliːp=koːz/
missling = /mɪsˈlɪŋ/
misslang = /mɪsˈlaŋ/
misslung = /mɪsˈlʊŋ/
unternehm = /ʊntɐˈneːm/
überanstreng = /yːbɐˈʔan=ʃtʁɛŋ/
beinhalt = /bəˈʔɪn=halt/
bewerkstellig = /bəˈvɛʁk=ʃtɛl/ "ig"
beton = /bəˈtoːn/
genes = /ɡəˈneːz/
befürwort = /bəˈfyːɐ̯=vɔʁt/
erbarm = /ɛɐ̯ˈbaʁm/
erbärm = /ɛɐ̯ˈbɛʁm/
widm = /vɪtm/
bracht = /bʁaxt/ cost -1
lädt = /lɛːt/
sandt = /zant/
wandt = /vant/
beobacht = /bəˈʔoːbaxt/
unterricht = /ʊntɐˈʁɪçt/ cost 1
stoss = /ʃtoːs/
grüss = /ɡʁyːs/
schliess = /ʃliːs/
maßgeb = /ˈmaːs=ɡeːb/
willfahr = /vɪlˈfaːʁ/
mutmaß = "mut" part "maß"
versucht = /fɛɐ̯ˈzuːxt/
besucht = /bəˈzuːxt/
gesucht = /ɡəˈzuːxt/
untersucht = /ʊntɐˈzuːxt/
trainier = /tʁɛˈniːʁ/
schoß = /ʃɔs/
floß = /flɔs/
entwickl = /ɛntˈvɪkl/
entwickel = /ɛntˈvɪkəl/
behinder = /bəˈhɪndəʁ/
getan = /ɡəˈtaːn/
oblieg = /ɔpˈliːɡ/
verflucht = /fɛɐ̯ˈfluːxt/
geflucht = /ɡəˈfluːxt/
gefährd = /ɡəˈfɛːʁd/
schubs = /ʃʊps/ cost -1
gesät = /ɡəˈzɛːt/
verbog = /fɛɐ̯ˈboːɡ/
aberkenn = /ˈapʔɛɐ̯ˌkɛn/
aberkann = /ˈapʔɛɐ̯ˌkan/
innehat = /ˈɪnə=hat/
oblag = /ɔpˈlaːɡ/
verschrott = /fɛɐ̯ˈʃʁɔt/
verblass = /fɛɐ̯ˈblas/
schuft = /ʃʊft/ cost -1
verton = /fɛɐ̯ˈtoːn/

// um- and durch- are usually separable and stressed; in these verbs they are not.
umarm = /ʊmˈʔaʁm/
umfass = /ʊmˈfas/
umfaß = /ʊmˈfas/
umgeb = /ʊmˈɡeːb/
umgib = /ʊmˈɡiːb/
umgab = /ʊmˈɡaːb/
umgehung = /ʊmˈɡeːʊŋ/
umhüll = /ʊmˈhʏl/
umkreis = /ʊmˈkʁaɪ̯z/ cost 8
umklammer = /ʊmˈklaməʁ/
umrahm = /ʊmˈʁaːm/
umrand = /ʊmˈʁand/
umring = /ʊmˈʁɪŋ/
umrund = /ʊmˈʁʊnd/
umschließ = /ʊmˈʃliːs/
umschloss = /ʊmˈʃlɔs/
umstritt = /ʊmˈʃtʁɪt/
umwerb = /ʊmˈvɛʁb/
umzäun = /ʊmˈt͡sɔɪ̯n/
umzingel = /ʊmˈt͡sɪŋəl/
durchblut = /dʊʁçˈbluːt/
durchbohr = /dʊʁçˈboːʁ/
durchdacht = /dʊʁçˈdaxt/
durchforst = /dʊʁçˈfɔʁst/
durchkreuz = /dʊʁçˈkʁɔɪ̯t͡s/
durchleucht = /dʊʁçˈlɔɪ̯çt/
durchquer = /dʊʁçˈkveːʁ/
durchschau = /dʊʁçˈʃaʊ̯/
durchsuch = /dʊʁçˈzuːx/
umgangen = /ʊmˈɡaŋən/
durchdrung = /dʊʁçˈdʁʊŋ/
durchnäss = /dʊʁçˈnɛs/
durchlöcher = /dʊʁçˈlœçəʁ/
durchwachsen = /dʊʁçˈvaksən/
umkämpf = /ʊmˈkɛmp͡f/
umwob = /ʊmˈvoːb/
umjubel = /ʊmˈjuːbəl/

// über-, unter- and wider- are usually unstressed before a verb; in these they are separable.
untergeh = "unter" part "geh"
unterging = "unter" part "ging"
unterbring = "unter" part "bring"
unterkomm = "unter" part "komm"
unterkrieg = "unter" part "krieg"
unterordn = "unter" part "ordn"
untertauch = "unter" part "tauch"
überkoch = "über" part "koch"
überquell = "über" part "quell"
überschnapp = "über" part "schnapp"
überschwapp = "über" part "schwapp"
übersiedel = "über" part "siedel"
widerspiegel = "wider" part "spiegel"
widerhall = "wider" part "hall"
missbild = "miss" part "bild"
missstimm = "miss" part "stimm"

// Nouns from strong verbs, which never follow an unstressed über- or unter-
[]
bruch brüch spruch sprüch wurf würf zug züg flug flüg schub schüb schuss schüss schluss schlüss guss güss nuss
sprüng gäng ständ trünk fünd kunft künft schrift trift hülf
flucht zucht sücht ruch sätz satz gänger dächt
