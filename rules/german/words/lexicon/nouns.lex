// Native nouns and old loans, stressed on the first syllable. A stem is listed without a final -e
// (lamp, for Lampe), and its form with umlaut beside it. Most nouns made from verbs are in verbs.lex.

// People and kin
mensch mann männ frau fräu kind leut herr dam jung mäd mädel knab bub bursch kerl weib greis zwilling
mutter mütter eltern sohn söhn tochter töchter bruder brüder schwester onkel tant neff enkel bas
oma opa mutti schwager schwäger schwieger stief witw wais gatt braut bräut ahn pat sipp amm
freund feind gast gäst kund kumpel bürger bauer bäuer knecht sklav held narr närr
könig kaiser fürst graf gräf ritter adel meister schöff richter henker dieb räuber mörder schurk schelm
hirt jäger fischer bäcker metzger müller schmied schneider maurer gärtner gründer kellner lehrer schüler
pfarrer priester mönch nonn abt äbt engel teufel gott gött götz geist hex zwerg ries fee
heid jud jüd bot wirt zeug krüppel tölpel trottel bengel lümmel flegel gauner ketzer pilger recke
pöbel schar stamm stämm zunft zünft gild
eh mündel zögling säugling jungfer dirn hur luder göre balg wicht schalk schuft strolch lump depp trampel
partner kämp knapp senn förster küster küfer böttcher krämer schreiner tischler klempner schlosser töpfer weber
sänger tänzer täter wächter pförtner söldner schaffner schuldner bettler händler künstler
scherg büttel häuptling häscher hün nix elf troll gnom götter lord kanzler rentner maid seher steller geber sauger
köch kläger fahrer stapler

// The body
körper leib kopf köpf haupt häupt schädel hirn stirn haar lock zopf zöpf glatz scheitel aug lid brau wimper
ohr nas mund münd maul mäul lipp zahn zähn zung züng gaumen kiefer kinn wang back hals häls kehl nacken
rachen gurgel schulter achsel arm ärm ell hand händ faust fäust finger daumen nagel nägel brust brüst busen
ripp bauch bäuch nabel hüft lend rücken rück rumpf schoß bein schenkel knie wad knöchel fuß füß fers zeh sohl
haut häut fleisch knochen mark muskel sehn ader blut herz lung leber nier milz gall magen mägen darm därm
blas drüs hod harn kot schweiß trän speichel schleim eiter atem puls glied wirbel knorpel schläf
wund narb warz beul pickel fieber schmerz krampf krämpf seuch pest gicht schnupfen masern pocken gripp
leich tod pill salb spritz pflaster kur schnauz rüssel pfot tatz klau krall huf horn hörn fell pelz
schwanz schwänz schweif mähn euter flügel feder schnabel schnäbel floss kiem schupp borst stachel zell
schopf strähn runzel nüster lefz gaum schlund kropf wanst steiß hintern arsch ärsch
schwiel schorf grind krätz ruhr fistel pustel quaddel flechs ballen zitz dotter laich
rotz spuck lymph fimmel koller rausch ohnmacht schlummer puder schmink

// Animals
tier wild hund hünd katz kätz kater gaul hengst stut fohlen ross esel rind kuh küh stier ochs bull kalb kälb
schaf schäf lamm lämm hammel widder zieg bock böck geiß schwein sau säu eber ferkel has häs maus mäus ratt
hamster igel maulwurf biber otter dachs marder wiesel fuchs füchs luchs wolf wölf bär hirsch reh elch gäms
löw tiger panther aff büffel robb wal fleder zebra welp rudel meut
huhn hühn hahn hähn henn küken gans gäns schwan schwän taub put pfau adler falk habicht geier eul kauz käuz
rab kräh elster dohl spatz sperling meis fink amsel drossel lerch schwalb specht storch störch reiher kranich
kuckuck wachtel schnepf sittich zeisig star ammer häher nest ei
fisch hecht karpfen lachs hering aal hai barsch dorsch wels stör flunder scholl rochen muschel auster schneck
quall krabb hummer krak frosch frösch kröt molch lurch unk schlang natter echs drach drachen
wurm würm käfer flieg mück bien wesp hummel raup falter mott grill spinn laus läus floh flöh wanz zeck milb mad
schreck schab assel egel schwarm schwärm wab
ziesel iltis nerz zobel lemming dogg mops pudel dackel köter rüd keiler kitz rick gams gems klepper rapp
schimmel färs erpel ganter sperber trapp rall kiebitz gimpel pieper stelz
schnäpper schmätzer würger segler taucher läufer sprott stint zander schlei brass kabeljau butt thun
krill kobra boa schnak engerling schmetterling

// Plants
pflanz baum bäum strauch sträuch busch büsch heck wald wäld forst först hain holz hölz ast äst zweig blatt blätt
laub nadel bork wurzel knosp blüt blum blüm frucht frücht kern samen keim halm stiel stengel stängel dorn
rank knoll zapfen gras gräs kraut kräut moos farn pilz alg tang schilf rohr klee heu stroh ähr garb staud
eich birk lind tann ficht lärch erl esch ulm pappel weid eib hasel palm zeder ginster flieder
ros tulp nelk aster distel nessel mohn raps hanf flachs hopfen mistel primel minz kress kümmel fenchel lauch
korn körn weizen roggen gerst hafer hirs mais reis dinkel kohl rüb möhr bohn erbs lins gurk zwiebel spargel
kürbis rettich apfel äpfel birn kirsch pflaum zwetsch pfirsich beer traub reb nuss nüss mandel feig dattel quitt
föhr esp schleh risp spelz schot pollen spross setzling
dickicht bins segg ampfer wegerich lattich rauk dill kerbel salbei malv wick
morchel trüffel moder streu spreu klei klett kalmus mangold rapunzel kapern eichel ecker
wipfel loh saat strauß sträuß

// Food and drink
speis kost mahl brot semmel brezel tort waffel teig mehl hef grieß brei supp brüh soß nudel
kloß klöß knödel wurst würst speck schinken braten schnitzel schmalz fett öl butter milch rahm sahn quark käs molk
zucker honig salz pfeffer senf essig zimt würz ingwer sirup mus krümel krust happen imbiss schmaus
wasser wässer saft säft bier wein most sekt schnaps schnäps malz tee punsch trank trunk durst hunger futter
fladen pudding pizza
brösel krapfen strudel plätzchen schrot graup grütz sülz tunk
schmand talg tran lab sud sprudel met maisch kelter fusel schoppen humpen zuber

// House and household
haus häus heim hütt bud burg schloss schlöss turm türm hof höf stall ställ scheun schuppen speicher mühl
raum räum zimmer stub kammer saal säl hall flur diel küch keller boden böden dach däch giebel first deck
wand wänd mauer tür tor pfort fenster schwell trepp stuf leiter säul pfeiler pfosten balken brett latt plank
ziegel kachel flies mörtel kalk gips zaun zäun gitter gatter garten gärt gärten beet rasen brunnen erker
ofen öfen schlot schorn möbel tisch stuhl stühl sessel bank bänk hocker bett schrank schränk truh lad pult sofa
kissen laken polster teppich matt spiegel lamp lämp kerz docht fackel uhr bild rahmen wieg wann becken
topf töpf pfann kessel deckel teller tass schüssel schal napf becher glas gläs krug krüg kann flasch fläsch kelch
fass fäss tonn eimer kübel bottich trog korb körb kist kasten käst schachtel dos büchs tüt beutel sack säck tasch
koffer ranzen löffel gabel messer kell sieb trichter besen bürst lappen schwamm schwämm seif kamm kämm müll
schlüssel riegel klink klingel glock glöck henkel kork korken stöpsel tafel thek tresen urn sarg särg kripp
kat bunker kerker zwinger wall wäll schanz pferch koppel tenn sparren
schindel rinn luk gaub stieg bohl leist kitt lehn schemel spind fach fäch
daun funzel leuchter ampel stecker schalter tiegel mörser quirl
raspel spachtel schöpfer pott bütt kiep schnuller rassel kreisel murmel schaukel
wipp rutsch zelt kiosk klaus lager scheit kien lunt zunder
kordel zottel flosk floskel hubbel bommel fussel senkel böller pell schmarrn schnack zwill bris
estrich cost 4
bäder barren öhr

// Clothing and cloth
kleid hemd hos rock röck jack mantel mäntel west blus schürz kittel kutt tracht strumpf strümpf sock schuh stiefel
hut hüt mütz kapp haub helm schleier kragen ärmel gürtel gurt knopf knöpf schnall schleif saum naht näht falt
stoff woll seid lein leinen filz leder zwirn garn faden fäden schnur schnür seil strick tau band bänd riemen
masch netz ring kett perl kron kranz kränz schmuck brill schirm mask windel wäsch fetzen frans zipfel mod
wams mieder latz lätz bort quast litz tress zwickel flicken lasch
spang dutt loden tüll taft zwillich bast knäuel spindel klöppel latschen
samt cost 3

// Tools, materials, weapons
werk hammer hämmer zang säg beil axt äxt hobel feil meißel bohr schraub haken keil hebel kurbel walz
schaufel spaten hack hark rechen sens sichel pflug pflüg egg scher pinsel stift kreid tint leim lack farb
stab stäb stang stock stöck pfahl pfähl pflock mast röhr schlauch schläuch draht dräht kabel pump düs spul
rad räd achs speich felg reifen brems kolben bolzen dübel klammer klemm lup waag pendel scheib platt
eisen stahl stähl blech erz gold silber kupfer zinn zink blei messing schwefel teer pech torf wachs
papp ton lehm asch ruß rost schlack schrott span spän splitter scherb klotz block blöck brocken klump
waff degen dolch speer spieß lanz pfeil bogen bögen kugel bomb flint schild panzer keul knüppel peitsch rut geißel
galgen fessel kling schleuder angel köder zügel sattel sättel bügel joch sporn ständer säbel
ahl pfriem stichel zwing kloben niet stutzen muff flansch zapf nock kran krän bagger
ramm stanz press lot kimm schäft knauf
harnisch köcher armbrust prügel knebel pranger schling schlauf reus firnis
schiefer mergel quader glimmer spat nickel kobalt wismut laug beiz diesel
schäum ramp trass sond pfropf

// Travel
wagen karr kutsch schlitten bahn gleis schien boot schiff kahn fähr floß segel ruder anker bug kiel bord
flott hafen häfen werft weg pfad steg gass brück tunnel damm dämm deich schleus kreuz spur streck meil fracht last
fahrt fuhr auto taxi tank
nab kuf lenker hup koj rah takel wimpel boj kai pier dock reed kutter jacht joll
kogg bark nachen paddel luv lee steig furt pass päss stau
farm

// Land, water, sky
welt land länd grund gründ feld acker äcker wies alm berg hügel gipfel fels felsen klipp hang häng tal täl
schlucht kluft höhl grub grott graben gräben grab gräb gruft schacht schächt stollen loch löch spalt riss
stein kies kiesel sand staub schlamm dreck schmutz schutt sumpf sümpf moor marsch stepp dün insel küst strand stränd
ufer bucht riff meer see teich weiher tümpel pfütz bach bäch fluss flüss strom ström quell well wog flut ebb gletscher
himmel sonn stern licht schatten strahl luft lüft wind sturm stürm wetter witter wolk wölk regen schnee hagel nebel
dunst dünst dampf dämpf blitz donner frost eis hitz glut feuer flamm funk funken rauch qualm brand bränd tropfen schaum
flock alp alpen krater pol sund watt
nord norden süd süden westen ost osten
dorf dörf ort ört platz plätz markt märkt kirch dom münster schul kreis staat reich grenz park
anger trift rain ried fenn haff förd priel siel gischt
born grat kupp kuppel zack hald schotter löss sinter karst klamm senk
firn harsch graupel niesel schauer föhn flaut sog dämmer glimm schwad schwaden äther beben

// Time
zeit jahr jähr woch tag täg nächt stund stünd weil frist dauer früh frühling lenz sommer herbst
winter fest feier pfingst alter jugend paus schicht takt
märz mai juni juli spurt

// Society, work, money
amt ämt rat rät recht pflicht macht mächt kraft kräft krieg fried frieden kampf kämpf sieg heer trupp schlacht wach
bund bünd rang räng stand ständ klass grupp paar pär pakt eid schwur straf schuld sünd mord raub haft zwang zwäng
arbeit dienst lohn löhn sold geld münz pfennig groschen taler gulden franken pfund preis kosten zins steuer zoll zöll
rent miet pacht pfand pfänd kass börs schatz schätz gut güt war handel händl laden läden mess zech kneip schenk
erb stimm wahl orden fahn flagg wappen siegel stempel thron zepter akt list mapp post brief kart zettel heft seit zeil
schrift wort wört silb satz sätz nam namen zeichen ziffer zahl nummer text titel fabel sag märchen lied reim
kunst künst bühn tanz tänz spiel ball bäll pupp würfel kegel sport ziel film geig flöt harf pfeif orgel trommel pauk
sait not klang kläng schall lärm krach laut sender bibel psalm beicht tauf segen opfer wunder zauber höll
tempel kanzel sitt brauch bräuch regel norm form muster firm
schutz trutz sturz schwund bann fehd buß sühn rach zwist streit hader zank putsch
rott beut innung lehen fron maut scheck quot posten
kram krempel ramsch plunder trödel tand banner wett staffel hürd
gard flank salv treffer skat schach trumpf trümpf
stroph gloss fibel schwank poss zot mär hymn leier
fiedel bratsch schell tusch tast pfarr sprengel weih mett sabbat
rüg pleit sucht zucht

// Mind and abstract things
seel sinn mut wut zorn hass neid geiz gier lust lüst freud leid kummer sorg angst ängst furcht scham schand reu
trauer glück heil spaß späß scherz witz ernst laun traum träum wahn will wunsch wünsch zweck zweifel
ehr ruhm würd tugend laster gnad gunst günst dank lob tadel spott hohn fehl fehler makel mangel mängel schaden schäd
müh plag qual pein ruh hast eil fleiß eifer stolz trotz tück lüg trug wesen ding sach säch tat tät fall fäll
teil stück hälft rest meng mass maß summ grad gramm liter meter zentner dutzend haufen häuf stapel bündel reih
mitt mittel rand ränd eck kant spitz end punkt pünkt strich fleck fläch lück ritz fug furch rill kerb
größ läng höh tief stärk wärm kält näh schwäch härt schärf röt säur füll hüll hüls kapsel winkel zirkel
sicht blick duft düft gift wucht schwung schub stoß stöß ruck hauch schimmer glanz pracht prächt zier reiz
plan plän prob schluck bissen kniff trick tipp test start streik stress boss
ärger groll grimm gram harm jammer graus grusel ekel wonn huld drang
tick mack dünkel fint ulk jux quatsch schwindel
pann nöt bürd druck drück prall stups klaps schubs knuff hops
knall tos rummel trubel rast folg rund
rass brut brüt hauf pack schock
tupf tüpfel klecks sprenkel streif schramm dell knick falz schlitz schart
zwie faser quant quanten
aas wurz hub bräu stummel
griff gab nahm gang schlag tritt schnitt lauf trag halt gräuel greuel

// Stems that only occur after a prefix: Ge-bäude, Ge-fahr, Ver-nunft
bäud biss bühr dicht fäß fild heg höft
müs müt päck rüch rücht schirr schlecht schmack schoss
schwister schwulst schwür sims sindel spenst stalt stüt treid
zeiten nunft lag zirk trieb
sell noss säß meind mäuer räusch röll säng
schmeid sind stad stänk strüpp tränk tümmel wächs dächt
mögen zicht hagen tös druss

// The stressed vowel is long, though a cluster follows
[+long_vowel]
jagd art bart bärt erd herd pferd schwert wert harz quarz arzt ärzt mond obst magd mägd krebs papst päpst propst
buch büch tuch tüch kuchen fluch flüch sprach spräch schmach wuchs wüchs rüsch plüsch dusch
kloster klöster oster ostern schuster husten wüst trost tröst keks koks lots burt börd schwart
bärd hörd buchen rätsel
wucher pluster
mäld prost wust rösti grätsch müsli

// The stressed vowel is short, though one consonant follows
[+short_vowel]
bus klub rum box grog kap tip pop lok mob pep pin slip top twen web wok gig sprit tram stop split flop flak
bit
// ß for ss, in the spelling before 1996
fluß kuß schluß schuß schloß roß faß haß paß baß biß riß nuß guß boß streß meß imbiß
rußland = "russ" part "land"

// ss for ß, as in Switzerland and in capitals
[+long_vowel]
fuss füss spass späss gruss süss bloss

// Stems that the rules would get wrong
[]
vater = /ˈfaːtəʁ/
väter = /ˈfɛːtəʁ/
vetter = "fetter"
vogel = "fogel"
vögel = "fögel"
volk = "folk"
völk = "fölk"
vieh = /fiː/
veilchen = "feil" suffix_joint "chen"
vers = "fers"
nerv = "nerf"
larv = "larf"
pulver = "pulfer"
frevel = "frefel"
vogt = /foːkt/
möw = /møːv/
straß strass = /ʃtʁaːs/
stätt = "stett"
monat = /ˈmoːnat/
heimat = /ˈhaɪ̯maːt/
heirat = /ˈhaɪ̯ʁaːt/
armut = /ˈaʁmuːt/
demut = /ˈdeːmuːt/
demüt = /ˈdeːmyːt/
herzog = /ˈhɛʁt͡soːɡ/
herzög = /ˈhɛʁt͡søːɡ/
nachbar = /ˈnaxbaːʁ/
bischof = /ˈbɪʃɔf/
bischöf = /ˈbɪʃœf/
leichnam = /ˈlaɪ̯çnaːm/
bräutigam = /ˈbʁɔɪ̯tɪɡam/
nachtigall = /ˈnaxtɪɡal/
antwort = "ant" part "wort"
antlitz = "ant" part "litz"
amboss = /ˈam=bɔs/
ameis = /ˈaː=maɪ̯z/
eidechs = "ei" part "dechs"
elend = /ˈeːlɛnd/
abenteuer = /ˈaːbəntɔɪ̯əʁ/
urteil = /ˈʊʁtaɪ̯l/
vorteil = /ˈfɔʁ=taɪ̯l/
hochzeit = /ˈhɔx=t͡saɪ̯t/
mittäg = /ˈmɪtɛːɡ/
weihnacht = "weih" part "nacht"
januar = /ˈjanuaːʁ/
februar = /ˈfeːbʁuaːʁ/
april = /aˈpʁɪl/
jahrhundert = /jaːɐ̯ˈhʊndəʁt/
jahrtausend = /jaːɐ̯ˈtaʊ̯zənd/
jahrzehnt = /jaːɐ̯ˈt͡seːnt/
nordost = /nɔʁtˈʔɔst/
nordöst = /nɔʁtˈʔœst/
nordwest = /nɔʁtˈvɛst/
südost = /zyːtˈʔɔst/
südöst = /zyːtˈʔœst/
südwest = /zyːtˈvɛst/
christ = /kʁɪst/
chor = /koːʁ/
chör = /køːʁ/
herberg = /ˈhɛʁ=bɛʁɡ/
himbeer = /ˈhɪm=beːʁ/
brombeer = /ˈbʁɔm=beːʁ/
lorbeer = /ˈlɔʁ=beːʁ/
walnuss = /ˈval=nʊs/
walross = /ˈval=ʁɔs/
knoblauch = /ˈknoːp=laʊ̯x/
wollust = /ˈvɔlʊst/
ente = "ent" ending "e"
enten = "ent" ending "en"
muße = /ˈmuːsə/
müßig = /myːs/ ending "ig"
gebet = /ɡəˈbeːt/
predigt = /ˈpʁeːdɪçt/
zither = /ˈt͡sɪtəʁ/
buchsbaum = /ˈbʊks=baʊ̯m/
buchs = /bʊks/ cost 3
erdbeer = /ˈeːɐ̯t=beːʁ/
inland = /ˈɪn=land/
inländ = /ˈɪn=lɛnd/
inhalt = /ˈɪn=halt/
inhaber = /ˈɪn=haːbəʁ/
insass = /ˈɪn=zas/
inschrift = /ˈɪn=ʃʁɪft/
inbegriff = /ˈɪn=bəɡʁɪf/
inbrunst = /ˈɪn=bʁʊnst/
anmut = /ˈan=muːt/
einöd = "ein" part "öd"
obrig = /ˈoːbʁ/ "ig"
eier = /ˈaɪ̯əʁ/
vesper = /ˈfɛspəʁ/
viper = /ˈviːpəʁ/
vlies = /fliːs/
pfui = /p͡fʊɪ̯/
mammut = /ˈmamʊt/
kobold = /ˈkoːbɔlt/
herold = /ˈheːʁɔld/
wermut = /ˈveːɐ̯muːt/
almosen = /ˈalmoːzən/
arznei = /aːɐ̯t͡sˈnaɪ̯/
abtei = /apˈtaɪ̯/
gulasch = /ˈɡuːlaʃ/
joghurt jogurt = /ˈjoːɡʊʁt/
mama = /ˈmama/
papa = /ˈpapa/
feldwebel = "feld" part "webel"
elfmeter = /ɛlfˈmeːtəʁ/
karfreitag = /kaːɐ̯ˈfʁaɪ̯taːɡ/
allerheiligen = /alɐˈhaɪ̯lɪɡən/
dolmetsch = /ˈdɔlmɛt͡ʃ/
kauderwelsch = /ˈkaʊ̯dɐ=vɛlʃ/
steinmetz = /ˈʃtaɪ̯n=mɛt͡s/
sorte = "sort" ending "e"
sorten = "sort" ending "en"
kenntnis = "kenn" ending "t" suffix_joint "nis"
kenntniss = "kenn" ending "t" suffix_joint "niss"
stadt = /ʃtat/
nachtisch = /ˈnaːx=tɪʃ/
vormund = /ˈfoːɐ̯=mʊnd/
urkund = "ur" part "kund"
abenteur = /ˈaːbəntɔɪ̯ʁ/
aufenthalt = /ˈaʊ̯fʔɛnt=halt/
darlehen = /ˈdaːɐ̯=leːən/
unglück = /ˈʊn=ɡlʏk/
geburt = /ɡəˈbuːʁt/
gefährt = /ɡəˈfɛːʁt/
röntgen = /ˈʁœntɡən/
weichsel = /ˈvaɪ̯ksəl/
deichsel = /ˈdaɪ̯ksəl/
heidelbeer = /ˈhaɪ̯dəl=beːʁ/
zwetschg = /t͡svɛt͡ʃɡ/
nische = /ˈniːʃə/ cost 4
nischen = /ˈniːʃən/ cost 4
Gen = /ɡeːn/ cost 2
herrn = /hɛʁn/
spiegelei = "spiegel" part "ei"
abgeordnet = /ˈapɡəˌʔɔʁdnət/
fürbitt = /ˈfyːɐ̯=bɪt/
fürsorg = /ˈfyːɐ̯=zɔʁɡ/
fürwort = /ˈfyːɐ̯=vɔʁt/
fürsprech = /ˈfyːɐ̯=ʃpʁɛç/
aberglaub = "aber" part "glaub"
abergläub = "aber" part "gläub"
abteil = /apˈtaɪ̯l/
abteilung = /apˈtaɪ̯lʊŋ/
wisent = /ˈviːzɛnt/
damwild = /ˈdam=vɪld/
damhirsch = /ˈdam=hɪʁʃ/
scharlach = /ˈʃaʁlax/
schilling = /ˈʃɪlɪŋ/
städt = /ʃtɛːt/
vaterunser = /faːtɐˈʔʊnzəʁ/
bundestag = "bund" ending "es" part "tag"
anwalt = /ˈan=valt/
anwält = /ˈan=vɛlt/
sparte = /ˈʃpaʁtə/
sparten = /ˈʃpaʁtən/
geste = /ˈɡɛstə/ cost 3
gesten = /ˈɡɛstən/ cost 3
massnahm = /ˈmaːs=naːm/
wegweiser = "weg" part "weis" ending "er"
wegrand = "weg" part "rand"
Misstrauen = "miss" part "trau" ending "en"
fernost = /fɛʁnˈʔɔst/
dreifaltigkeit = /dʁaɪ̯ˈfaltɪçkaɪ̯t/

eisenbahn = "eisen" part "bahn"
uhu = /ˈuːhu/
ahorn = /ˈaː=hɔʁn/
efeu = /ˈeːfɔɪ̯/
ski = /ʃiː/
stil = /ʃtiːl/
klo = /kloː/
gegend = /ˈɡeːɡənd/
gegner = /ˈɡeːɡnəʁ/
redner = /ˈʁeːdnəʁ/

unterricht = "unter" part "richt"
unterschied = "unter" part "schied"
überschuss = "über" part "schuss"
mühsal = "müh" suffix_joint /zaːl/
schicksal = "schick" suffix_joint /zaːl/
kleinod = /ˈklaɪ̯n=oːd/

// Words whose letters suggest another split
anlag = /ˈan=laːɡ/
bastard = /ˈbastaʁd/
bekannten = /bəˈkantən/
beweggrund = /bəˈveːkˌɡʁʊnd/
beweggründ = /bəˈveːkˌɡʁʏnd/
bistum = /ˈbɪstuːm/
bistüm = /ˈbɪstyːm/
busse = "buss" ending "e"
eizell = "ei" part "zell"
erblasser = "erb" part "lass" ending "er"
ereignis = /ɛɐ̯ˈʔaɪ̯ɡnɪs/
ereigniss = /ɛɐ̯ˈʔaɪ̯ɡnɪs/
erguss = /ɛɐ̯ˈɡʊs/
ergüss = /ɛɐ̯ˈɡʏs/
erlaubnis = /ɛɐ̯ˈlaʊ̯pnɪs/
erschütter = /ɛɐ̯ˈʃʏtəʁ/
erwachsenen = /ɛɐ̯ˈvaksənən/
firlefanz = /ˈfɪʁlə=fant͡s/
fittich = /ˈfɪtɪç/
gauleiter = "gau" part "leit" ending "er"
gedöns = /ɡəˈdøːns/
genöss = /ɡəˈnœs/
gründerzeit = "gründ" ending "er" part "zeit"
haltestell = "halt" ending "e" part "stell"
handlanger = "hand" part "lang" ending "er"
heiland = /ˈhaɪ̯land/
holländ = /ˈhɔlɛnd/
inzucht = /ˈɪn=t͡sʊxt/
kakerlak = /ˈkaːkɐlaːk/
kalauer = /ˈkaːlaʊ̯əʁ/
kürbisse = /ˈkʏʁbɪsə/
kürbissen = /ˈkʏʁbɪsən/
laie = "lai" ending "e"
landesteil = "land" ending "es" part "teil"
machtergreif = /ˈmaxtʔɛɐ̯ˌɡʁaɪ̯f/
marschall = /ˈmaʁʃal/
maßnahm = "maß" part "nahm"
nachbarn = /ˈnaxbaːʁn/
nachtruh = "nacht" part "ruh"
neuerschein = /ˈnɔɪ̯ʔɛɐ̯ˌʃaɪ̯n/
neugierd = "neu" part "gierd"
oberst = /ˈoːbəʁst/
pressestell = "press" ending "e" part "stell"
rentier = /ˈʁɛn=tiːʁ/
schultheiß = /ˈʃʊltaɪ̯s/
stadtrat = /ˈʃtat=ʁaːt/
stadträt = /ˈʃtat=ʁɛːt/
stelldichein = /ˈʃtɛldɪçˌʔaɪ̯n/
stellung = "stell" ending "ung"
tacheles = /ˈtaxələs/
ungetüm = /ˈʊnɡəˌtyːm/
unterlag = "unter" part "lag"
verordneten = /fɛɐ̯ˈʔɔʁdnətən/
verzeichnis = /fɛɐ̯ˈt͡saɪ̯çnɪs/
verzeichniss = /fɛɐ̯ˈt͡saɪ̯çnɪs/
wallach = /ˈvalax/
wegbereit = /ˈveːkbəˌʁaɪ̯t/
widerstand = "wider" part "stand"
wärter = "wärt" ending "er" [+short_vowel]
ältesten = /ˈɛltəstən/
gemeinderat = /ɡəˈmaɪ̯ndəˌʁaːt/
gemeindeleben = /ɡəˈmaɪ̯ndəˌleːbən/
erkenntnis = /ɛɐ̯ˈkɛntnɪs/
erträg = /ɛɐ̯ˈtʁɛːɡ/
fundort = "fund" part "ort"
presserat = "press" ending "e" part "rat"
ländereck = "länd" ending "er" part "eck"
soforthilf = /zoˈfɔʁtˌhɪlf/
nichteinhalt = /ˈnɪçt=aɪ̯n=halt/
antrag = /ˈan=tʁaːɡ/
anträg = /ˈan=tʁɛːɡ/
anschlag = /ˈan=ʃlaːɡ/
anschläg = /ˈan=ʃlɛːɡ/
anzeig = /ˈan=t͡saɪ̯ɡ/
vorstand = /foːɐ̯/ part "stand"
vorsorg = /foːɐ̯/ part "sorg"
aussichtsturm = "aus" part "sicht" ending "s" part "turm"
zahlung = "zahl" ending "ung"

// Stress on a later syllable
dornröschen = /dɔʁnˈʁøːsçən/
einmaleins = /aɪ̯nmaːlˈʔaɪ̯ns/
emporen = /ɛmˈpoːʁən/
halunk = /haˈlʊŋk/
heiligabend = /haɪ̯lɪçˈʔaːbənd/
inbetriebnahm = /ɪnbəˈtʁiːpˌnaːm/
inkrafttreten = /ɪnˈkʁaftˌtʁeːtən/
muttergottes = /mʊtɐˈɡɔtəs/
pfarrei = /p͡faˈʁaɪ̯/
radies = /ʁaˈdiːs/
sammelsurium = /zaməlˈzuːʁi̯ʊm/
scharmützel = /ʃaʁˈmʏt͡səl/
schlamassel = /ʃlaˈmasəl/
schlaraffen = /ʃlaˈʁafən/
schneewittchen = /ʃneːˈvɪtçən/
tamtam = /tamˈtam/
zuhilfenahme = /t͡suˈhɪlfəˌnaːmə/
zurschaustellung = /t͡suːɐ̯ˈʃaʊ̯ˌʃtɛlʊŋ/
äbtissin = /ɛpˈtɪsɪn/

// Clipped and familiar words
abo = /ˈabo/
ami = /ˈami/ cost 2
azubi = /aˈt͡suːbi/
leckerli = /ˈlɛkɐli/
mathe = /ˈmatə/
spätzle = /ˈʃpɛt͡slə/
vati = /ˈfaːti/
zoo = /t͡soː/
promi = /ˈpʁoːmi/
doku = /ˈdoːku/

// Days, and times of day
[+weekday]
montag = /ˈmoːntaːɡ/
dienstag = /ˈdiːnstaːɡ/
mittwoch = /ˈmɪt=vɔx/
donnerstag = /ˈdɔnɐstaːɡ/
freitag = /ˈfʁaɪ̯taːɡ/
samstag = /ˈzamstaːɡ/
sonnabend = "sonn" part "abend"
sonntag = /ˈzɔntaːɡ/
aschermittwoch = /aʃɐˈmɪtvɔx/
ostersonntag = /oːstɐˈzɔntaːɡ/
ostermontag = /oːstɐˈmoːntaːɡ/

[+time_of_day]
morgen abend nacht
mittag = /ˈmɪtaːɡ/
vormittag = /ˈfoːɐ̯=mɪtaːɡ/
nachmittag = /ˈnaːx=mɪtaːɡ/
