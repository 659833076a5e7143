// Latin, Greek and Romance words that stand without a suffix, by where they are stressed. A learned
// suffix may follow, and then decides the stress: Ka'nal, kanali'sieren. A final -e is left off.

[on_last]
// State, law and trade
minut sekund person system problem programm projekt produkt prozent prozess kontakt konflikt kontroll
konzept konzern konzert kongress kredit profit rabatt tarif termin bilanz finanz kapital
kommun provinz region nation union partei polizei kanzlei armee soldat offizier major kapitän pilot
militär marin justiz notar mandat senat diktat dekret delikt indiz patent kartell protest reform protokoll
parlament präsident kandidat diplomat monarch tyrann baron rebell spion agent bandit pirat rival kolleg
büro sekretär archiv formular dokument paket plakat inserat reklam fabrik industrie maschin apparat
konsum debatt affär skandal asyl exil revier quartier kasern parad patron pistol granat raket
korporal rekrut pionier kadett kommandant kommissar aktionär funktionär
magistrat konsulat kanton distrikt kolonie monarchie dynastie allianz koalition fraktion
tribunal attest komplott revolt boykott offensiv defensiv manifest petition resolution
statut paragraph paragraf prozedur jurist klient konkurs bankrott rendit dividend hypothek
kommerz produzent konkurrent filial aktion auktion inventar inventur
tribut kontingent zensur brigad kompanie schwadron armatur munition bajonett
polizist dissident separatist terrorist direktiv
initiativ perspektiv konjunktur subvention investition konsens quartal pauschal bordell personal
konvent referat dezernat resultat potenzial potential eskalation
asylant migrant demonstrant passant mandant intendant abonnent assistent dirigent
architekt therapeut astronaut fotograf photograph biograf geograf pädagog biolog theolog philosoph
miliz monopol diskurs visier arrest hospiz juwelier kalif aztek lakai querel kavalier kohort standart

// Learning and the arts
student dozent diplom theorie method prinzip idee symbol modell moment figur struktur kultur
natur roman novell ballad zitat vokal konsonant dialekt akzent alphabet
papier format original kopie notiz magazin katalog dialog bibliothek musik physik politik kritik
mathematik republik rubrik katholik antik melodie sonat oktav akkord klavier violin gitarr
trompet posaun klarinett fagott kapell ballett kuliss skulptur galerie palett portal fassad terrass
palast kathedral altar prophet paradies talent humor moral ideal instinkt affekt effekt
respekt aspekt defekt kontrast tendenz distanz substanz instanz existenz experiment expert analys diagnos
prognos synthes hypothes phras period episod katastroph pyramid spiral diagonal quadrat ellips sphär atmosphär
akademie fakultät seminar abitur klausur lektür lektion dissertation disziplin doktrin maxim
phänomen axiom paradox integral tangent funktion variant segment fragment
phonem morphem lexem vokabular prädikat attribut partizip präsenz ironie parodie anekdot
legend biografie manuskript exemplar glossar kommentar report rapport plagiat
sinfonie symphonie kantat serenad choral fanfar sopran mandolin
ornament miniatur karikatur statuett replik barock arkad rotund pagod moschee
synagog kardinal prälat kaplan vikar dekan diakon eremit mission prozession oblat konfession zölibat
institut monolog olymp folklor exkurs sarkophag demagog orthopäd idyll dramaturg obelisk

// Nature and the body
atom molekül metall kristall mineral granit basalt diamant smaragd rubin planet komet satellit vulkan
kontinent lagun oas lawin orkan taifun monsun morast kanal energie benzin vitamin hormon
enzym organ skelett sekret infarkt symptom medizin patient chirurg therapie narkos tablett bazill mikrob
insekt reptil elefant kamel giraff gazell antilop leopard krokodil delfin delphin papagei fasan forell sardin sardell
makrel garnel korall libell horniss parasit hyän
substrat sulfat nitrat oxid oxyd chlorid sulfid ozon methan propan butan uran titan arsen silikon karbon
acetat azetat aldehyd alkaloid amin insulin nikotin morphin penizillin paraffin petrol kerosin
membran vakuol chromosom allergie infekt abszess ekzem ödem karzinom migrän arthros
ambulanz hospital lazarett spital prothes kompress pupill urin
vampir skorpion kormoran pirol schakal gepard schimpans hermelin makak lemur
fossil meteorit galaxie zenit horizont atoll savann prärie morän fontän kaskad zistern kavern
topas opal saphir achat amethyst korund graphit grafit saturn biotop neptun kompost galopp archipel
polymer polyp synaps amphetamin

// Food and plants
salat spinat tomat karott banan zitron melon oliv rosin aprikos apfelsin mandarin limonad schokolad
pralin makron kompott konfekt frikadell kotelett omelett pastet menü diät rezept appetit portion
likör muskat kamill narziss zypress platan orchidee lakritz marzipan margarin
kroket krokett bulett roulad frikassee püree karamell artischock limett
mirabell marill maron hyazinth lupin jasmin anis meliss zyan mimos agav
konserv konfitür marinad glasur aperitif spirituos bankett kalorie

// Things
lokal kantin kabin kabinett kamin kommod matratz gardin tapet regal karaff terrin latern
batterie antenn turbin ventil pedal siren kassett diskett etikett plakett tabell pinzett pipett
ampull kanül kapuz krawatt manschett sandal kostüm perück textil parfüm juwel pokal
zigarr zigarett zement asphalt parkett barack allee tribün karussell marionett turnier
mobil automobil lokomotiv karawan fregatt matros kurier transport ration
adress kompliment kompromiss reserv kaution rekord triumph duell final olympiad athlet
detektiv idiot vagabund barbar nomad dekad etapp attack blockad eskort kolonn kontur profil statur frisur
mikrofon mikrophon megafon modul motiv tresor labor meteor kontor dekor
datei kartei pastell aquarell porzellan visit satir intrig parol devis fantasie phantasie
instrument medikament argument fundament monument sakrament testament regiment
aggregat automat elektrod kathod anod diod frequenz kapazität kondens
karosserie limousin korvett kajüt barkass ballast
balustrad estrad mansard vitrin schatull schablon lamell rosett palisad barrikad zitadell bastion
podest staffelei tapisserie girland kokard livree gamasch
brokat flanell damast amulett diadem fanal lotterie billett kontrakt
skalpell retort phiol essenz extrakt elixier tinktur destillat pomad rasur tortur
intervall sektion position situation kategorie impuls reflex exzess
privileg sakrileg marott kapriol allür manier grimass tumult krawall radau spalier
katapult kalkül thermostat alarm applaus apothek asbest konstrukt konzil kadenz latrin paneel
utensil zeremoniell pantomim remoulad panad tirad galeer karabin
banderol kartusch matriz mixtur muskulatur nasal parzell pastill
pedant pigment prämiss quartett quintett terzett duett sextett relikt rezess
majestät scharnier zeremonie koloss metropol diagramm präparat konzentrat fabrikant toleranz
alaun barbier artefakt madrigal philharmonie kanäl benefiz attrapp

// Adjectives
aktuell modern extern extrem stabil zivil privat konkret diskret komplett korrekt direkt exakt abstrakt
kompakt komplex konstant brutal fatal total normal formal legal real sozial zentral national global digital
neutral radikal liberal egal genial banal human urban spontan simultan steril subtil solid rapid robust akut
massiv primär populär vulgär nervös seriös famos grandios kurios präzis grotesk bizarr kaputt adrett violett
immun latent elegant relevant parallel kriminell suspekt polar
feudal oval vital nuklear solar linear maritim intim anonym synonym
abrupt abstrus adäquat agil akkurat alpin apart autark autonom burlesk dezent diffus dubios elitär
enorm feminin fidel fragil frivol frontal galant grazil homogen heterogen horrend infam intakt intensiv
jovial kokett kolossal kompetent konfus konform konsequent konträr korrupt kulant labil lapidar markant
maskulin mental merkantil mondän monoton morbid obskur obszön okkult opak ordinär
permanent perplex pervers pikant pompös prägnant prekär primitiv profan profund prominent rabiat rasant rational
resolut rigoros rustikal salopp senil skurril sonor stupid sublim tolerant transparent trivial
universal vakant vehement vertikal viril virtuos divers konkav konvex kontrovers kursiv
disjunkt eminent eventuell exklusiv exzellent fundamental imaginär immens intelligent
kausal kommunal konservativ kreativ liquid manuell maximal minimal nominal opportun optimal perfid polygam
potent präsent
separat solvent sukzessiv bigott adult endogen monochrom telegen
agrar
perfekt legitim orthodox publik türkis indigen marod schizophren peripher postum

[on_last +short_vowel]
hotel prozeß kongreß kompromiß

[on_penult]
minister semester register magister kanister zylinder kalender theater salamander holunder
wacholder rhabarber september oktober november dezember kartoffel pantoffel partikel vokabel
parabel orakel spektakel mirakel apostel lavendel karnickel klabauter
drama thema klima firma komma schema dogma plasma prisma aroma trauma koma rheuma asthma skala villa aula liga mensa
arena gorilla veranda propaganda agenda panorama diva tuba lava flora fauna sauna soda pasta
konto porto saldo motto tempo kino foto photo echo solo duo trio piano kasino kommando inferno fiasko embargo tango
lotto disko silo euro kilo deo
datum album zentrum forum serum visum faktum spektrum quantum stadium studium medium podium
gremium ministerium gymnasium aluminium kalzium natrium helium aquarium imperium kriterium stipendium
virus status bonus globus kaktus zirkus rhythmus zyklus modus kasus fokus luxus typus organismus
basis praxis dosis skepsis tennis iris
kris thes phas vas zon dat daten kurv
examen volumen pronomen abdomen kaliber desaster kadaver piaster alabaster oleander koriander
mäander silvester trimester polyester propeller vehikel matrikel exempel tentakel debakel tabernakel furunkel
skrupel monokel
makaber flamingo dynamo torpedo moskito espresso risotto allegro libretto szenario gusto brutto netto manko fresko
salami bikini safari tsunami origami koala lama puma panda anakonda gala prosa sigma stigma sperma karma
dilemma charisma schisma magma madonna ballerina mazurka polka samba rumba toga tundra taiga
diabetes herpes oboe trophäe
gotik mimik rhetorik ästhetik didaktik symbolik akustik kosmetik genetik pädagogik germanistik linguistik logistik
semantik phonetik pragmatik hydraulik botanik gymnastik athletik polemik thematik problematik systematik
präambel sanitäter konfetti graffiti sudoku avocado tornado eldorado casino ghetto getto
rentabel sensibel flexibel variabel akzeptabel plausibel kompatibel palaver kassiber kathete katheter pullunder
ultimatum
massaker regatta
alpha beta gamma delta lambda helikopter portfolio furore belletristik arenen kataster bitumen

logik technik taktik klinik optik statik ethik lyrik panik plastik grafik graphik hektik chronik klassik komik mystik
elektronik mechanik dynamik keramik statistik romantik

[on_antepenult]
risiko mimikry kolibri domino gigolo optimum minimum maximum publikum praktikum
lexikon omnibus harmonika algebra känguru tombola genesis syphilis
basilika diaspora prostata retina tremolo ultimo maskulinum femininum analysis paradoxon pergola
habitus impetus stimulus uterus tetanus abakus oktopus fidibus exodus terminus syndikus angelus cannabis
kimono indigo piccolo pikkolo rucola mandala tempora ultima kompositum präteritum kontinuum
epsilon ypsilon omikron omega
klinikum jupiter caritas domina libero pharao tinnitus
globuli pegasus brokkoli akkordeon pentagon hurrikan
klitoris spiritus libido luzifer traumata adipositas
akropolis kosmetika numerus lexika politikum eskimo albatros schemata termini

// Stressed on the first syllable, like native words
[]
konsul kompass atlas bambus slalom tabak harlekin baldachin balsam
turban sultan nektar bussard amok anorak kajak kosmos mythos pathos epos
tunnel pendel formel floskel klausel fibel opern typ kurs norm form text fakt trakt front sekt takt
index kodex latex sex gas verb watt volt ohm jod brom pol post prinz zar
profi krimi nazi akku memo info
kontext
präfix suffix
transit triathlon neon radius
syntax thorax phalanx fetisch derwisch schabernack talisman bariton dämon python bison
purpur humbug samowar bumerang kanu emu gnu tapir orbit exit pixel
lymph chrom ven zyst skizz mumm pos
kult term bass mod vag trop tropen
gratis ego logo disco veto novum pensum thermos korso torso sesam
satan diwan baldrian moslem pascha harem kaftan nugat kefir bisam amen limes kubus
gibbon
demo cost 3
natron plankton biwak bonsai

// Final -ie is two sounds
[on_penult +sounded_ie]
familie linie studie serie ferien materie bakterie arterie aktie prämie folie lilie kastanie komödie
tragödie historie orgie mumie arie furie dahlie pinie akazie immobilie textilien chemikalie medien
fossilie amphibie hostie grazie
bestie kamelie magnolie begonie petunie geranie fuchsie pistazie zichorie endivie hortensie rupie hernie faszie glorie
injurie repressalie personalie kapitalien naturalien mineralien utensilien reptilien prinzipien indizien materialien
stadien gymnasien ministerien kriterien gremien bronchien territorien mysterien

// Loans that the rules would get wrong
[] cost -2
motor = /ˈmoːtoːʁ/
motoren = /moˈtoːʁən/
doktor = /ˈdɔktoːʁ/
marmor = /ˈmaʁmoːʁ/
terror = /ˈtɛʁoːʁ/
horror = /ˈhɔʁoːʁ/
senior = /ˈzeːni̯oːʁ/
junior = /ˈjuːni̯oːʁ/
radio = /ˈʁaːdi̯o/
video = /ˈviːdeo/
studio = /ˈʃtuːdi̯o/
alkohol = /ˈalkohoːl/
ozean = /ˈoːt͡seaːn/
pinguin = /ˈpɪŋɡuiːn/
dollar = /ˈdɔlaʁ/
radar = /ʁaˈdaːʁ/
kaffee = /ˈkafe/
kakao = /kaˈkaʊ̯/
august = /aʊ̯ˈɡʊst/
charakter = /kaˈʁaktəʁ/
chaos = /ˈkaːɔs/
chemie = /çeˈmiː/
cholera = /ˈkoːləʁa/
orchester = /ɔʁˈkɛstəʁ/
epoch = /eˈpɔx/
kapitel = /kaˈpɪtəl/
artikel = /aʁˈtiːkəl/
kaninchen = /kaˈniːnçən/
sellerie = /ˈzɛləʁi/
interess = /ɪntəˈʁɛs/
vanill = /vaˈnɪl/
serviett = /zɛʁˈvi̯ɛt/
brillant = /bʁɪlˈjant/
medaill = /meˈdalj/
import = /ɪmˈpɔʁt/
export = /ɛksˈpɔʁt/
transfer = /tʁansˈfeːʁ/
objekt = /ɔpˈjɛkt/
subjekt = /zʊpˈjɛkt/
adverb = /atˈvɛʁb/
aktiv = /akˈtiːv/
passiv = /ˈpasiːv/
positiv = /ˈpoːzitiːv/
negativ = /ˈneːɡatiːv/
substantiv = /ˈzʊpstantiːv/
adjektiv = /ˈatjɛktiːv/
infinitiv = /ˈɪnfinitiːv/
nominativ = /ˈnoːminatiːv/
genitiv = /ˈɡeːnitiːv/
dativ = /ˈdaːtiːv/
akkusativ = /ˈakuzatiːv/
konjunktiv = /ˈkɔnjʊŋktiːv/
indikativ = /ˈɪndikatiːv/
imperativ = /ˈɪmpeʁatiːv/
komparativ = /ˈkɔmpaʁatiːv/
superlativ = /ˈzuːpɐlatiːv/
singular = /ˈzɪŋɡulaːʁ/
plural = /ˈpluːʁaːl/
defizit = /ˈdeːfit͡sɪt/
grammatik = /ɡʁaˈmatɪk/
kilometer = /kiloˈmeːtəʁ/
zentimeter = /t͡sɛntiˈmeːtəʁ/
millimeter = /mɪliˈmeːtəʁ/
szen = /st͡seːn/
psych = /psyːç/
ion = /i̯oːn/ cost 6
statue = /ˈʃtaːtuə/
individuum = /ɪndiˈviːduʊm/
vakuum = /ˈvaːkuʊm/
evangel = /evaŋˈɡeːl/
ingenieur = /ɪnʒeˈni̯øːʁ/
naiv = /naˈiːv/
oper = /ˈoːpəʁ/ cost 1
operat = /opəʁ/ "at" [on_last]
operett = /opəˈʁɛt/
literat = /lɪtəˈʁaːt/
literar = /lɪtəˈʁaːʁ/
temperat = /tɛmpəˈʁaːt/
temperament = /tɛmpəʁaˈmɛnt/
kamerad = /kaməˈʁaːd/
kamera = /ˈkaməʁa/
general = /ɡenəˈʁaːl/
karneval = /ˈkaʁnəval/
telefon telephon = /teleˈfoːn/
garderob = /ɡaʁdəˈʁoːb/
lieferant = /liːfəˈʁant/
musiker = /ˈmuːzɪkəʁ/
physiker = /ˈfyːzɪkəʁ/
museum = /muˈzeːʊm/
museen = /muˈzeːən/
embryo = /ˈɛmbʁyo/
kokos = /ˈkoːkɔs/
paprika = /ˈpapʁika/
abi = /ˈabi/ cost 2
uni = /ˈʊni/ cost 2
absurd = /apˈzʊʁd/
absolut = /apzoˈluːt/
absolv = /apzɔlv/
absorb = /apzɔʁb/
absorpt = /apzɔʁp/ "t" [on_last]
admiral = /atmiˈʁaːl/
administr = /atminɪstʁ/
advent = /atˈvɛnt/
advokat = /atvoˈkaːt/
facett = /faˈsɛt/
gelatin = /ʒelaˈtiːn/
aubergin = /obɛʁˈʒiːn/
biskuit = /bɪsˈkviːt/
kuvert = /kuˈveːʁ/
loyal = /lu̯aˈjaːl/
hygien = /hyˈɡi̯eːn/
koffein = /kɔfeˈiːn/
protein = /pʁoteˈiːn/
heroin = /heʁoˈiːn/
kokain = /kokaˈiːn/
ruin = /ʁuˈiːn/
mosaik = /mozaˈiːk/
monitor = /ˈmoːnitoːʁ/
phosphor = /ˈfɔsfoːʁ/
pavian = /ˈpaːvi̯aːn/
enzian = /ˈɛnt͡si̯aːn/
thymian = /ˈtyːmi̯aːn/
jaguar = /ˈjaːɡu̯aːʁ/
kaviar = /ˈkaːvi̯aʁ/
marathon = /ˈmaːʁatɔn/
stadion = /ˈʃtaːdi̯ɔn/
spezies = /ˈʃpeːt͡si̯ɛs/
magier = /ˈmaːɡi̯əʁ/
signal = /zɪˈɡnaːl/
magnet = /maˈɡneːt/
interpret = /ɪntɐˈpʁeːt/
intern = /ɪnˈtɛʁn/
internier = /ɪntɐˈniːʁ/
differenz = /dɪfəˈʁɛnt͡s/
different = /dɪfəˈʁɛnt/
referenz = /ʁefəˈʁɛnt͡s/
konferenz = /kɔnfeˈʁɛnt͡s/
generat = /ɡenəʁ/ "at" [on_last]
element = /eleˈmɛnt/
marmelad = /maʁməˈlaːd/
promenad = /pʁoməˈnaːd/
veteran = /vetəˈʁaːn/
mechan = /meˈçaːn/
prinzess = /pʁɪnˈt͡sɛs/
alternativ = /altɛʁnaˈtiːv/
adjutant = /atjuˈtant/
station = /ʃtaˈt͡si̯oːn/
elektron = /ˈeːlɛktʁɔn/ cost 1
elektronen = /elɛkˈtʁoːnən/
neuron = /ˈnɔɪ̯ʁɔn/
neuronen = /nɔɪ̯ˈʁoːnən/
petroleum = /peˈtʁoːleʊm/
hindu = /ˈhɪndu/
buddh = /bʊd/
soja = /ˈzoːja/
tabu = /taˈbuː/
tabulator = /tabuˈlaːtoːʁ/
romant = /ʁoˈmant/
autor = /ˈaʊ̯toːʁ/
autoren = /aʊ̯ˈtoːʁən/
autorin = /aʊ̯ˈtoːʁɪn/
korridor = /ˈkɔʁidoːʁ/
kondor = /ˈkɔndoːʁ/
matador = /mataˈdoːʁ/
tenor = /teˈnoːʁ/
bachelor = /ˈbɛt͡ʃəloːʁ/
koordin = /koʔɔʁdin/
kooper = /koʔopəʁ/
kreier = /kʁeˈiːʁ/
orient = /ˈoːʁi̯ɛnt/
hierarch = /hieˈʁaʁç/
synchron = /zʏnˈkʁoːn/
chron = /kʁoːn/
melanchol = /melaŋˈkoːl/
charism = /kaˈʁɪsm/
ambiente = /amˈbi̯ɛntə/
limit = /ˈlɪmɪt/
fazit = /ˈfaːt͡sɪt/
prospekt = /pʁoˈspɛkt/
kubik = /kuˈbiːk/
misere = /miˈzeːʁə/
alibi = /ˈaːlibi/
gummi = /ˈɡʊmi/
pony = /ˈpɔni/
ananas = /ˈananas/
kanon = /ˈkaːnɔn/ cost 1
kanone = /kaˈnoːnə/
kanonen = /kaˈnoːnən/
zeppelin = /ˈt͡sɛpəliːn/
trampolin = /ˈtʁampoliːn/
platin = /ˈplaːtiːn/ cost 1
platine = /plaˈtiːnə/
indirekt = /ˈɪndiˌʁɛkt/
inoffiziell = /ˈɪnʔɔfiˌt͡si̯ɛl/
illegal = /ˈɪleˌɡaːl/
instabil = /ˈɪnʃtaˌbiːl/
intolerant = /ˈɪntoleˌʁant/
indiskret = /ˈɪndɪsˌkʁeːt/
ineffizient = /ˈɪnʔɛfiˌt͡si̯ɛnt/
inkompetent = /ˈɪnkɔmpeˌtɛnt/
inkonsequent = /ˈɪnkɔnzeˌkvɛnt/
irrelevant = /ˈɪʁeleˌvant/
irreal = /ˈɪʁeˌaːl/
insolvenz = /ˈɪnzɔlˌvɛnt͡s/
insolvent = /ˈɪnzɔlˌvɛnt/
imperfekt = /ˈɪmpɛʁfɛkt/
asozial = /ˈazoˌt͡si̯aːl/
anormal = /ˈanɔʁˌmaːl/
desinfekt = /dɛsʔɪnfɛk/ "t" [on_last]
desinfiz = /dɛsʔɪnfit͡s/
international = /ɪntɐnat͡si̯oˈnaːl/
charakterist = /kaʁakteˈʁɪst/
charakteris = /kaʁakteˈʁiːz/
interessent = /ɪntəʁɛˈsɛnt/
interessant = /ɪntəʁɛˈsant/
interessier = /ɪntəʁɛˈsiːʁ/
poet = /poˈeːt/
poesie = /poeˈziː/
naïv = /naˈiːv/
sponsoren = /ʃpɔnˈzoːʁən/
monitoren = /moniˈtoːʁən/
telekom = /ˈteːləkɔm/
pulli = /ˈpʊli/
motorrad = /moˈtoːɐ̯=ʁaːd/
motorräd = /moˈtoːɐ̯=ʁɛːd/
seniorin = /zeˈni̯oːʁɪn/
senioren = /zeˈni̯oːʁən/
junioren = /juˈni̯oːʁən/
transistor = /tʁanˈzɪstoːʁ/
transistoren = /tʁanzɪsˈtoːʁən/
voltmeter = "volt" part "meter"
ampere = /amˈpeːʁ/
dezibel = /ˈdeːt͡siˌbɛl/
farad = /faˈʁaːd/
joule = /d͡ʒuːl/
newton = /ˈnjuːtən/

// Stress or vowels that the spelling does not show
roboter = /ˈʁɔbɔtəʁ/
parameter = /paˈʁaːmetəʁ/
märtyrer = /ˈmɛʁtyʁəʁ/
risiken = /ˈʁiːzikən/
individuen = /ɪndiˈviːduən/
dämonen = /dɛˈmoːnən/
elektronisch = /elɛkˈtʁoːn/ ending "isch"
jubiläum = /jubiˈlɛːʊm/
metapher = /meˈtafəʁ/
talmud = /ˈtalmuːd/
rosmarin = /ˈʁoːsmaʁiːn/
safran = /ˈzafʁan/
modem = /ˈmoːdɛm/
Totem = /ˈtoːtɛm/
express = /ɛksˈpʁɛs/
uniform = /uniˈfɔʁm/
klientel = /kliɛnˈteːl/
quarantän = /kaʁanˈtɛːn/
messias = /mɛˈsiːas/
scharia = /ʃaˈʁiːa/
imam = /iˈmaːm/
mäzen = /mɛˈt͡seːn/
kurie = /ˈkuːʁi̯ə/
aloe = /ˈaːloe/
hangar = /ˈhaŋɡaːʁ/
mustang = /ˈmʊstaŋ/
koordinat = /koʔɔʁdin/ "at" [on_last]
mediathek = /medi̯aˈteːk/
fantast phantast = /fanˈtast/
psychiatr = /psyˈçi̯aːtʁ/
voltaik = /vɔlˈtaːɪk/
philharmon = /fɪlhaʁˈmoːn/
antibiotika = /antibiˈoːtika/
antibiotikum = /antibiˈoːtikʊm/
pharaonen = /faʁaˈoːnən/
milliardär = /mɪli̯aʁˈdɛːʁ/
kontrahent = /kɔntʁaˈhɛnt/
paranoid = /paʁanoˈiːd/
asteroid = /asteʁoˈiːd/
stereo = /ˈʃteːʁeo/
cholesterin = /kolɛsteˈʁiːn/
requiem = /ˈʁeːkviɛm/
laudatio = /laʊ̯ˈdaːt͡si̯o/
samurai = /zamuˈʁaɪ̯/
bombardier = /bɔmbaʁˈdiːʁ/
metaphysik = /metafyˈziːk/
Nobel = /noˈbɛl/
nobel = /ˈnoːbəl/
apartheid = /aˈpaːʁthaɪ̯d/
obsolet = /ɔpzoˈleːt/
petersilie = /peːtɐˈziːli̯ə/
katakomb = /kataˈkɔmb/
karies = /ˈkaːʁi̯ɛs/
kolloquium = /kɔˈloːkviʊm/
phosphat = /fɔsˈfaːt/
narzissmus = /naʁˈt͡sɪsmʊs/
synergie = /zʏnɛʁˈɡiː/
hannoveraner = /hanovəˈʁaːnəʁ/
pharmaka = /ˈfaʁmaka/
labrador = /ˈlaːbʁadoːʁ/
flamenco = /flaˈmɛŋko/
stiefelett = /ʃtiːfəˈlɛt/
synergien = /zʏnɛʁˈɡiːən/
generell = /ɡenəˈʁɛl/
masseur = /maˈsøːʁ/
transponder = /tʁansˈpɔndəʁ/
transkript = /tʁanskʁɪp/ "t" [on_last]
deeskal = /deʔɛskal/
deinstall = /deʔɪnstal/
reinkarn = /ʁeʔɪnkaʁn/
chamäleon = /kaˈmɛːleɔn/
akquis = /aˈkviːz/
esoter = /ezoˈteːʁ/
faksimile = /fakˈziːmile/
ukulele = /ukuˈleːlə/
parterre = /paʁˈtɛʁ/
vignett = /vɪnˈjɛt/
etui = /ɛtˈviː/
forensisch = /foˈʁɛnz/ ending "isch"
hermetisch = /hɛʁˈmeːt/ ending "isch"
kanonisch = /kaˈnoːn/ ending "isch"
differential = /dɪfəʁɛnˈt͡si̯aːl/
pelikan = /ˈpeːlikaːn/
maskerad = /maskəˈʁaːd/
depesch = /deˈpɛʃ/
konterfei = /ˈkɔntɐfaɪ̯/
schickeria = /ʃɪkəˈʁiːa/
bombast = /bɔmˈbast/
hellenist = /hɛleˈnɪst/
anglizism = /aŋɡliˈt͡sɪsm/
stochastik = /ʃtɔˈxastɪk/
delegier = /deleˈɡiːʁ/
biochemisch = /bioˈçeːm/ ending "isch"
reliquie = /ʁeˈliːkvi̯ə/
attentat = /ˈatəntaːt/
attentäter = /ˈatəntɛːtəʁ/
referent = /ʁefəˈʁɛnt/
hysterie = /hʏsteˈʁiː/
manövrier = /manøˈvʁiːʁ/
obligat = /ɔbliɡ/ "at" [on_last]
enklav = /ɛnˈklaːv/
sanskrit = /ˈzanskʁɪt/
kaffeehaus = /kaˈfeːˌhaʊ̯z/
amphitheater = /amˈfiːteˌaːtəʁ/
inklusiv = /ɪnkluˈziːv/
inkognito = /ɪnˈkɔɡnito/
visualis = /vizualiz/
professionalis = /pʁofɛsi̯onaliz/
jackett = /ʒaˈkɛt/
lobbyist = /lɔbiˈɪst/
jalousien = /ʒaluˈziːən/
komfortabl = /kɔmfɔʁˈtaːbl/
chinesin = /çiˈneːzɪn/
athletin = /atˈleːtɪn/
therapeutin = /teʁaˈpɔɪ̯tɪn/
kolumbianisch = /kolʊmˈbi̯aːn/ ending "isch"
nigerianer = /niɡeˈʁi̯aːnəʁ/
philippinisch = /filɪˈpiːn/ ending "isch"
vietnames = /vi̯ɛtnaˈmeːz/
autobiograf autobiograph = /aʊ̯tobioˈɡʁaːf/
eunuch = /ɔɪ̯ˈnuːx/
Rage = /ˈʁaːʒə/

// Compounds that a learned suffix would otherwise fuse
infrastruktur = /ˈɪnfʁa=ʃtʁʊkˌtuːʁ/
privatsphär = /pʁiˈvaːtˌsfɛːʁ/
quadratmeter = /kvaˈdʁaːtˌmeːtəʁ/
kubikmeter = /kuˈbiːkˌmeːtəʁ/
prototyp = /ˈpʁoːtoˌtyːp/
inakzeptabel = /ˈɪnʔakt͡sɛpˌtaːbəl/
intoleranz = /ˈɪntoleˌʁant͡s/
mikroorganism = /ˈmiːkʁoʔɔʁɡaˌnɪsm/
inkompetenz = /ˈɪnkɔmpeˌtɛnt͡s/
inaktiv = /ˈɪnʔakˌtiːv/
instabilität = /ˈɪnʃtabiliˌtɛːt/
nobelpreis = /noˈbɛlˌpʁaɪ̯z/
desinteress = /ˈdɛsʔɪntəˌʁɛs/
subkultur = /ˈzʊpkʊlˌtuːʁ/
suboptimal = /ˈzʊpʔɔptiˌmaːl/
irrational = /ˈɪʁat͡si̯oˌnaːl/
inaktivität = /ˈɪnʔaktiviˌtɛːt/
quintessenz = /ˈkvɪntʔɛˌsɛnt͡s/
desinformation = /ˈdɛsʔɪnfɔʁmaˌt͡si̯oːn/
illegalität = /ˈɪleɡaliˌtɛːt/
telefax = /ˈteːləˌfaks/
autoindustrie = /ˈaʊ̯toʔɪndʊsˌtʁiː/
photovoltaik fotovoltaik = /fotovɔlˈtaːɪk/
