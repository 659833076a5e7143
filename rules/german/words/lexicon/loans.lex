// Latin, Greek and Romance words that stand without a suffix, by where they are stressed. A learned
// suffix may follow, and then decides the stress: Ka'nal, kanali'sieren. A final -e is left off.

[on_last]
// State, law and trade
minut sekund person system problem programm projekt produkt prozent prozess kontakt konflikt kontroll
konzept konzern konzert kongress kredit profit rabatt tarif termin bilanz finanz kapital
kommun provinz region nation union partei polizei kanzlei armee soldat offizier general major kapitän pilot
militär marin justiz notar mandat senat diktat dekret delikt indiz patent kartell protest reform protokoll
parlament präsident kandidat diplomat monarch tyrann baron rebell spion agent bandit pirat rival kolleg
büro sekretär archiv formular dokument paket plakat inserat reklam fabrik industrie maschin apparat
konsum debatt affär skandal asyl exil revier quartier kasern parad patron pistol kanon granat raket

// Learning and the arts
student dozent diplom theorie method prinzip idee symbol modell moment element figur struktur kultur
natur literatur roman novell ballad poet poesie zitat vokal konsonant dialekt akzent alphabet
papier format original kopie notiz magazin katalog dialog bibliothek musik physik politik kritik
mathematik republik rubrik mosaik katholik antik melodie sonat oktav akkord klavier violin gitarr
trompet posaun klarinett fagott kapell ballett operett kuliss skulptur galerie palett portal fassad terrass
palast ruin kathedral altar prophet paradies advent talent humor moral ideal instinkt affekt effekt
respekt aspekt defekt kontrast tendenz distanz substanz instanz existenz experiment expert analys diagnos
prognos synthes hypothes phras period episod katastroph pyramid spiral diagonal quadrat ellips sphär atmosphär

// Nature and the body
atom molekül metall kristall mineral granit basalt diamant smaragd rubin magnet planet komet satellit vulkan
kontinent lagun oas lawin orkan taifun monsun morast kanal energie benzin protein vitamin hormon
enzym organ skelett sekret infarkt symptom medizin arznei patient chirurg therapie narkos tablett bazill mikrob
insekt reptil elefant kamel giraff gazell antilop leopard krokodil delfin delphin papagei fasan forell sardin sardell
makrel garnel korall libell horniss parasit hyän

// Food and plants
salat spinat tomat karott banan zitron melon oliv rosin aprikos apfelsin mandarin limonad marmelad schokolad
pralin makron kompott konfekt frikadell kotelett omelett pastet menü diät rezept appetit portion
likör muskat kamill narziss zypress platan orchidee lakritz marzipan margarin gelatin

// Things
lokal kantin kabin kabinett kamin kommod matratz gardin tapet regal karaff terrin latern
batterie antenn turbin ventil pedal signal siren kassett diskett etikett plakett tabell pinzett pipett
ampull kanül kapuz krawatt manschett sandal kostüm perück textil parfüm juwel pokal
zigarr zigarett zement asphalt parkett barack allee tribün karussell marionett turnier
mobil automobil lokomotiv karawan fregatt matros passagier kurier transport ration
adress kompliment kompromiss reserv kaution rekord triumph duell final olympiad athlet
detektiv idiot kamerad vagabund barbar nomad dekad etapp attack blockad eskort kolonn kontur profil statur frisur
telefon mikrofon mikrophon megafon modul motiv tresor labor meteor kontor dekor
datei kartei pastell aquarell porzellan visit satir intrig parol devis fantasie phantasie
temperatur instrument medikament argument fundament monument sakrament testament regiment

// Adjectives
aktuell modern intern extern extrem stabil zivil privat konkret diskret komplett korrekt direkt perfekt exakt abstrakt
kompakt komplex konstant brutal fatal total normal formal legal real sozial zentral national global digital
neutral radikal liberal egal genial banal human urban spontan simultan steril subtil solid rapid absurd robust akut
absolut naiv massiv primär populär vulgär nervös seriös famos grandios kurios präzis grotesk bizarr kaputt adrett violett
immun latent elegant interessant relevant parallel kriminell offiziell speziell generell suspekt polar
feudal oval vital nuklear solar linear maritim intim anonym synonym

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
museum datum album zentrum forum serum visum faktum spektrum quantum stadium studium medium podium
gremium ministerium gymnasium aluminium kalzium natrium helium jubiläum aquarium imperium kriterium stipendium
virus status bonus globus kaktus zirkus rhythmus zyklus modus kasus fokus luxus typus organismus
basis praxis dosis skepsis tennis iris
kris thes phas vas zon dat daten kurv them firm dram zentr vir rhythm

logik technik taktik klinik optik statik ethik lyrik panik plastik grafik graphik hektik chronik klassik komik mystik
elektronik mechanik dynamik keramik statistik romantik

[on_antepenult]
kamera risiko paprika mimikry alibi kolibri domino gigolo optimum minimum maximum publikum praktikum
lexikon omnibus ananas harmonika algebra känguru tombola genesis syphilis

// Stressed on the first syllable, like native words
[]
konsul kompass atlas bambus slalom tabak kognak harlekin baldachin karneval balsam
turban sultan safran kaviar nektar bussard amok anorak kajak kosmos mythos pathos epos
tunnel pendel formel floskel klausel fibel oper opern typ kurs norm form text fakt trakt front sekt takt
index kodex latex sex gas gen verb watt volt ohm jod brom pol post prinz zar
profi abi uni krimi nazi akku demo memo info
kontext
präfix suffix
fazit transit marathon triathlon stadion neon radius

// Final -ie is two sounds
[on_penult +sounded_ie]
familie linie studie serie ferien materie bakterie arterie aktie prämie folie lilie kastanie petersilie komödie
tragödie historie orgie mumie arie furie dahlie pinie akazie immobilie textilien chemikalie medien
fossilie reliquie amphibie hostie grazie

// Loans that the rules would get wrong
[]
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
europa = /ɔɪ̯ˈʁoːpa/
