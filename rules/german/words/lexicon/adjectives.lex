// Native adjectives, adverbs and pronouns that take endings or enter compounds.

// Size, shape and place
groß größ klein lang läng kurz kürz breit schmal weit eng dick dünn tief flach steil rund krumm schief schräg quer
grad spitz stumpf platt hohl schlank mager hager fett dürr plump nah näh fern link recht höh ober inner äußer
mittler nieder niedrig eben ries winz halb ganz dicht prall straff schlaff
schmächtig schlapp klobig wuchtig stämmig sperrig niedlich seicht kraus struppig drall feist schütter hoh

// Colour and the senses
weiß schwarz schwärz rot röt grün blau bläu gelb braun bräun grau bunt blond blass bleich fahl hell dunkel dunkl finster
klar trüb grell matt blank laut leis still stumm taub blind süß sauer saur bitter herb scharf schärf mild fad
warm wärm kalt kält heiß kühl lau schwül nass näss feucht trocken hart härt weich fest zäh glatt glätt rau rauh
spröd steif starr locker los schwer leicht roh gar reif frisch faul morsch welk sauber rein kahl nackt bloß bar leer
falb dumpf schrill ranzig schal mürb klamm lind rosig zottig licht lauter grimm gell schlüpfrig

// Time and pace
alt ält jung jüng neu früh spät schnell rasch flink träg lahm jäh stet ewig letzt bald oft öft selten immer
heut gestern gestr jetzt nun dann wann schon noch eher
einst cost 3

// People and their ways
gut besser best bös schlecht schlimm übel übl arg ärg schön hübsch fein grob gröb edel edl eitel stolz keck kühn dreist
frech feig tapfer wacker stark stärk schwach schwäch krank kränk sund wund heil tot müd munter wach satt nüchtern
klug klüg schlau weis dumm dümm blöd doof irr wirr toll wild zahm sanft sacht streng stur barsch schroff derb
lieb nett hold treu fromm keusch scheu schüchtern bang froh fröh heiter ernst reich arm ärm frei fremd eigen
selig heilig ledig fähig fertig tüchtig emsig eifrig hurtig heftig üppig gierig mutig schwanger bieder albern
tätig gütig gnädig mächtig kräftig rüstig schäbig lässig lästig listig lustig witzig drollig putzig
zickig pfiffig findig kundig mündig geil prüd brünstig herrisch mürrisch tückisch töricht
forsch frank schnöd siech heiser flügg trist
adlig = "adl" ending "ig"
schwul

// Judgement and degree
wahr falsch echt richtig wichtig nötig sicher offen öffent teuer teur billig gleich ähn ander anders selb selbst
einzel einzig einig wenig mehr meist minder mindest übrig sämt sonder sonst schlicht schier knapp karg rar
nau ring heim wiss wohn wöhn nug schwind läuf mein quem deut wirk gült dürft künft
pur prompt fix flott schick krass mies öd wohl weh sehr fast kaum gern eigent ordent
schwierig günstig gültig flüchtig häufig ständig ruhig nütz doppel doppelt einzeln
nämlich ziemlich plötzlich neulich freilich schließlich gänz höf häss nied

// Second members of adjectives
förm mäß jähr stünd täg wöch seit äug köpf farb stimm würd läss fäll gäng ständ sätz sücht
weise = "weis" ending "e"
maßen = "maß" ending "en"
halber dings lings seits falls wegen
haltig stellig teilig seitig gradig silbig mütig herzig köpfig äugig beinig füßig händig
läufig lebig spurig stöckig wöchig tägig fält falt fältig zügig räumig flächig schichtig wändig wandig
widr ird länd
linig ländisch bürtig gläubig nünft

// Pronouns and particles
je so wo wie ja nie cost 4
dein ihr unser unsr euer eur kein dies jen jed all aller manch solch welch beid nicht nichts irgend
hier dort oben unten drüben draußen drinnen links rechts rings nein doch auch nur aber denn wenn
als weil trotz statt ohne außer während zwar sondern weder
sein cost 3
samt oder cost 4
jeder

[+long_vowel]
hoch zart zärt wüst düster artig

[+short_vowel]
fit hin naß blaß kraß wiß

[]
höchst = /høːçst/
nächst = /nɛːçst/
viel = /fiːl/
voll = /fɔl/
völl = /fœl/
vorder = /ˈfɔʁdəʁ/
vorig = /foːʁ/ ending "ig"
brav = /bʁaːf/
gross = /ɡʁoːs/
gröss = /ɡʁøːs/
gerad = /ɡəˈʁaːd/
genug = /ɡəˈnuːɡ/
allein = /aˈlaɪ̯n/
allgemein = /alɡəˈmaɪ̯n/
allmählich = /alˈmɛːlɪç/
alltäglich = /alˈtɛːklɪç/
allmächt = /alˈmɛçt/
lebendig = /leˈbɛnd/ ending "ig"
jemand = /ˈjeːmand/
niemand = /ˈniːmand/
jeglich = /ˈjeːklɪç/
jenseit = /ˈjeːn=zaɪ̯t/
etlich = /ˈɛtlɪç/
damal = /ˈdaːmaːl/
ehemal = /ˈeːəmaːl/
barmherz = /baʁmˈhɛʁt͡s/
willkommen = /vɪlˈkɔmən/
vollkommen = /fɔlˈkɔmən/
vorhanden = /foːɐ̯ˈhandən/
vorzüglich = /foːɐ̯ˈt͡syːklɪç/
vortrefflich = /foːɐ̯ˈtʁɛflɪç/
wahrscheinlich = /vaːɐ̯ˈʃaɪ̯nlɪç/
wahrhaft = /ˈvaːɐ̯haft/
zufrieden = /t͡suˈfʁiːdən/
abscheulich = /apˈʃɔɪ̯lɪç/
unendlich = /ʊnˈʔɛntlɪç/
unglaublich = /ʊnˈɡlaʊ̯plɪç/
tatsächlich = /taːtˈzɛçlɪç/
derjenig = /ˈdeːɐ̯=jeːnɪɡ/
diejenig = /ˈdiː=jeːnɪɡ/
dasjenig = /ˈdas=jeːnɪɡ/
denjenig = /ˈdeːn=jeːnɪɡ/
demjenig = /ˈdeːm=jeːnɪɡ/
irgendwas = /ˈɪʁɡənt=vas/
rosa lila prima
vielfalt = /ˈfiːl=falt/
instand = /ɪnˈʃtand/
derzeit = /ˈdeːɐ̯=t͡saɪ̯t/
derart = /ˈdeːɐ̯=ʔaːʁt/
dergleichen = /deːɐ̯ˈɡlaɪ̯çən/
diesseit = /ˈdiːs=zaɪ̯t/
sprachig = /ʃpʁaːx/ ending "ig"
inständig = /ˈɪn=ʃtɛnd/ ending "ig"
wertig = /veːʁt/ ending "ig"
ebenbürt = "eben" part "bürt"
gegeben = /ɡəˈɡeːbən/
heutzutage = /ˈhɔɪ̯tt͡suˌtaːɡə/
zunichte = /t͡suˈnɪçtə/
zuteil = /t͡suˈtaɪ̯l/
abhanden = /apˈhandən/
allerlei = /ˈalɐˌlaɪ̯/
derlei = /ˈdeːɐ̯ˌlaɪ̯/
sofortig = /zoˈfɔʁt/ ending "ig"
bisherig = /bɪsˈheːʁ/ ending "ig"
vorherig = /foːɐ̯ˈheːʁ/ ending "ig"
hiesig = /hiːz/ ending "ig"
notwendig = "not" part "wend" ending "ig"
absonderlich = /apˈzɔndɐlɪç/
vornehm = /ˈfoːɐ̯=neːm/
mittendrin = /mɪtənˈdʁɪn/
mässig = /mɛːs/ ending "ig"
ausser = /ˈaʊ̯səʁ/
allererst = /ˈalɐˌʔeːʁst/
abwärts = /ˈapvɛʁt͡s/
jetzig = /jɛt͡s/ ending "ig"

// Words whose letters suggest another split
rangig = "rang" ending "ig" cost -2
vergeblich = /fɛɐ̯ˈɡeːb/ suffix_joint "lich"
angeblich = /ˈan=ɡeːb/ suffix_joint "lich"
irisch = "ir" ending "isch"
gehorsam = /ɡəˈhoːɐ̯zaːm/
etwaig = /ˈɛtvaʔɪɡ/
weitest = "weit" ending "est"
schnellst = "schnell" ending "st"
grundlegend = "grund" part "leg" ending "end"
dementsprechend = /ˈdeːmʔɛnt=ʃpʁɛçənd/
ansässig = /ˈan=zɛs/ ending "ig"
beträchtlich = /bəˈtʁɛçt/ suffix_joint "lich"
unnatürlich = /ˈʊnnaˌtyːʁ/ suffix_joint "lich"
unversehrt = /ˈʊnfɛɐ̯ˌzeːʁt/
heidnisch = "heidn" ending "isch"
glorreich = /ˈɡloːɐ̯=ʁaɪ̯ç/
größt = "größ" ending "t"
erblich = "erb" suffix_joint "lich"
ungeheur = /ˈʊnɡəˌhɔɪ̯ʁ/
selbsternannt = /ˈzɛlpstʔɛɐ̯ˌnant/
jedwed = /jeːtˈveːd/
sterblich = "sterb" suffix_joint "lich"
nirgend = /ˈnɪʁɡənd/
vereinzelt = /fɛɐ̯ˈʔaɪ̯nt͡səlt/
eklig = /ˈeːkl/ ending "ig"
estnisch = /ˈɛstn/ ending "isch"
erbost = /ɛɐ̯ˈboːst/
vorgeblich = /ˈfoːɐ̯=ɡeːb/ suffix_joint "lich"
schachmatt = /ʃaxˈmat/
desjenig = /ˈdɛs=jeːnɪɡ/
ungestüm = /ˈʊnɡəˌʃtyːm/
gegenwärtig = /ˈɡeːɡən=vɛʁt/ ending "ig"
geflissentlich = /ɡəˈflɪsəntlɪç/
zwiespältig = "zwie" part "spält" ending "ig"
unterst = "unter" ending "st"
simpl = /ˈzɪmpl/
arktisch = "arkt" ending "isch"

// über-, unter- and wider- against the rule
übersichtlich = /ˈyːbɐˌzɪçtlɪç/
übermäßig = /ˈyːbɐˌmɛːs/ ending "ig"
widerwillig = /ˈviːdɐˌvɪl/ ending "ig"
unterhaltsam = /ʊntɐˈhaltzaːm/
widerrechtlich = /ˈviːdɐˌʁɛçt/ suffix_joint "lich"
übermächtig = /ˈyːbɐˌmɛçt/ ending "ig"
übergroß = /ˈyːbɐˌɡʁoːs/

// un- leaves the stress to the stem
unfassbar = /ʊnˈfasbaːʁ/
unberechenbar = /ʊnbəˈʁɛçənbaːʁ/
ungeheuerlich = /ʊnɡəˈhɔɪ̯ɐlɪç/
unsäglich = /ʊnˈzɛːklɪç/
unweigerlich = /ʊnˈvaɪ̯ɡɐlɪç/
unaufhörlich = /ʊnʔaʊ̯fˈhøːɐ̯lɪç/
unwiderstehlich = /ʊnviːdɐˈʃteːlɪç/
unumgänglich = /ʊnʔʊmˈɡɛŋlɪç/
unerträglich = /ʊnʔɛɐ̯ˈtʁɛːklɪç/
