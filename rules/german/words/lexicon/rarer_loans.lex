// Less common Latin, Greek and Romance words, by where they are stressed. loans.lex says how they are written.

[on_last]
abort absinth absziss aceton acetylen acryl adept adjunkt adrenalin akrobat akryl akupunktur alanin alchemie allel
allergen amalgam ambition amid ammoniak amöb amphor amplitud anapäst androgen anemon anilin annal annex anomalie
anthrazit antidot antimon antipod antiquar apokalyps apokryph apostroph apparatur appell approbation aquädukt arabesk
architrav areal arginin argonaut arkan aromat arsenal askes asket aspik aspirin asthenie äthanol äthyl äthylen atropin
audienz aureol autogen azalee azeton azur bagatell banaus baptist barbitur barett basal basar basilisk bauxit beduin
benzol beryll bigamie binom biopsie blasphemie bolid bonität bordür bravur brevier brikett brisanz bronchial brünett
bulimie burschikos butylen carbon carbonat chaot chinin chitin chlorophyll choreograf chrysanthem cortison debil
degenerat delinquent demiurg derivat desolat despot devot dilettant dinar dioptrie dioxin diözes diskant diskont dispens
disput dissens divergenz dolomit domän domizil dopamin drogerie dromedar druid dual dublett dukat duplikat dynamit edikt
eklips ekstas elan elastomer elit emanz emblem embolie emirat empor endorphin epigon epigramm epilog epitaph erogen
eskapad esplanad ethanol ethyl ethylen etüd exeges exeget exklav exogen exorzist exot exponat exponent exzerpt faschist
fermat ferment fibrill filigran firmament fiskal flagellat flottill fluktuation fontanell formant fotogen fraktal
fraktur frappant frikativ furnier futteral futur galeon galion gallon galosch ganov garant garnison garnitur gastronom
gazett genital gigant gladiol glucos glukos glutamat glutamin gluten glykogen glykol glyzerin grammophon granulat gravur
grenadier grossist gyroskop habilitation halluzinogen halogen hämatom hämoglobin hämorrhoid hanseat harpun haubitz
havarie hegemonie herbizid histamin honorar horoskop hostess hugenott humid husar hybrid hydrant hydrat hydrogen hypnos
hypotenus idiom idol ikon implantat infanterie infantil ingredienz insulan intellekt invalid inzest isobar isomer isotop
jesuit jurisprudenz juvenil kabarett kajal kaktee kalebass kaleidoskop kalesch kaliforn kalligraf kalott kamell kanak
kandar kannibal kanonad kanonier kapaun kapillar kapitell kapitol karat karavell karbid karbol karbonat kardamom karenz
karmelit karmin karneol kaross karotin karree kartätsch karyatid karzinogen kasematt kasserol kasseroll kastagnett
kastell kastellan kastrat katamaran katarakt katarrh kateches kathet kavalkad kavallerie kenotaph keratin klamauk
klamott klaviatur kleptoman klerikal klischee klistier kloak klosett kojot kolchos kollagen kollektiv kolonnad kolorit
kolumn kombattant kombüs kommiliton kommodor kompars komplement kompliz komponent komtess kondensat kondom konfirmand
konglomerat kongruenz konifer konjunktion konklav konkordat konkubin konsol konsort konvergenz konvers konvertit
konvolut korinth kornett korollar korsar korsett kortison kosak kothurn krakeel kreatin kreatur kredenz kreol kriminal
kubatur kulanz kumarin kumpan kurtisan kusin labyrinth lafett laktat laktos laminat langust lanolin lanzett lasur lasziv
laterit legat legion leguan lektorat leukämie lezithin lian ligand ligatur limon lineal lipid liturgie lizenz logopäd
lotion lukrativ lysin machet madagass magnat makulatur maloch mamsell mangan mangrov mantiss manufaktur margerit
marginal markis maschinerie maskott matinee mätress matron meditativ melamin melanin melanom melass melatonin mensur
menthol menuett meridian merit metastas methadon methanol methyl millionär minarett ministrant misanthrop miser missal
mistral mobiliar mollusk molybdän monad monet monolith monomer monstranz mormon motett mulatt munizip murän musket
musketier musselin mutagen myriad myzel naphthalin narrativ nekrolog nekropol nekros neopren neuralgie neuros neutron
nitrit nobless nomenklatur novität noviz nuklid nymphoman odyssee offert oktan oktett okular oligarch oligopol onanie
opiat option opulent ordinat ordonnanz organell ornat osman osmos östrogen oxalat oxidation oxytocin palatal palliativ
pamphlet panier parallax paralys paraph parität parmesan parnass parodontos partisan partitur pastinak pastoral pathogen
patriarch patriot pektin pelerin penetrant pennal pepsin pergament peripherie peset pestizid phantom phenol phenyl
photon physiognomie pianist pikett piktogramm pinass pistill plattitüd plebiszit plenar pogrom politur polystyrol
pomeranz pontifikat popelin porös potentat potenz präfekt primat prinzipal progesteron prokurist prolet prolog promill
prophylax proporz propylen protagonist protektorat proton proviant provision psychos pylon pyroman quadrant quartär
quasar querulant quotient rabauk raffiness randal rapier rarität rasanz reagenz redundanz regent regress renegat
renitent renommee requisit reservat residenz resonanz resorzin resümee retusch reverenz revision rezension reziprok
rhapsodie rhizom ritual romanz rondell rudiment saccharin sadist sakral salin salut sanktion sarkom satrap saxofon
saxophon schabrack schafott schalott schalupp schaman schamott scharad schiit schikan schimär schmonzett schraffur
sediment seismograf sekant selen semaphor semit sentenz septett sequenz serif serotonin serpentin sibyll signatur
silikat simulant skalar skleros skolios skorbut sodomie solist solitär solvenz sonett sorbit spagat spektral spelunk
spinal spinett spiritual stafett staket stalagmit stalaktit stanniol stativ stearin stenograf stereotyp steroid
stethoskop stilett stipendiat strapaz stringent strychnin stuckatur stukkatur styrol sublimat suizid sukkulent sulfit
summand sunnit supplement surrogat sylphid symbios symmetrie syndikat syndrom synkop synod systol tabulatur talar
tamburin tamil tangential tannin tantal tarock tastatur taurin tavern terpentin tertiär testat testosteron teuton textur
thiamin thrombos tonsur topinambur torsion toxin trabant traktat transparenz transvestit transzendenz trapez travers
tribun triol tristess tuberkulos turbulenz turmalin tyrosin ulan ultimativ unikat universität utopie vagin vakanz vandal
vanillin vasall vaselin vatikan vegan vektorial verdikt veterinär viadukt vinyl vision viskos vitriol volatil volontär
volut votiv walkür wallon xylofon xylophon zäsur zellulos zentaur zertifikat zervelat zikad zirkon zirrhos zitrat
zivilist zyklon zyklop
amateur = /amaˈtøːʁ/

[on_last +short_vowel]
gambit kabuff kebab klimbim

[on_penult]
abortus adonis agens akanthus albino alkali allegretto amaretto angina angora antarktis aorta apsis arithmetik arktis
armada aurora bakschisch balalaika ballistik banjo barrakuda batik bazillus bingo burka calcium campus charta dekanter
dialektik diameter dildo diskus dodekaeder dogmatik dragoner dramatik erotik esoterik esperanto eukalyptus exotik fiskus
forensik fötus fundus glissando graffito guru harakiri heraldik hermeneutik heuristik hibiskus hokuspokus humus hybris
hyperbel iglu ikosaeder influenza informatik inka inkasso inkunabel integer jambus joga jota judo kalium karbunkel karo
karzer kasko katheder kinetik klerus korona korpus kortex krokus kuli kybernetik lametta lasso lemma leporello lepra
lido lira lotos lotus lumen maestro mafioso mahagoni makkaroni malus mamma mango manna mantra maori matrix meniskus
methodik metrik mikado minotaurus mofa mokka morbus moschus motorik mufti nimbus nirwana nomen numismatik oktaeder omen
opus orgasmus palmyra pandora papyrus parka pazifik penis peperoni perimeter phallus philister phlegma placebo plazebo
plazenta plektrum plenum plexus poetik polenta polo polyeder poncho porno premium primadonna quorum quota rachitis
ranunkel ravioli rhesus rhombus rhythmik rikscha ritus robotik rondo sakko salpeter salto sanktus sarkasmus schlawiner
scholastik semiotik sensorik septum sequester sinus skonto sombrero spagetti spasmus staccato stakkato stilistik stola
storno struma tantra tarantel tarantella tektonik terrakotta tetraeder themen thermik thesaurus thrombus tofu tohuwabohu
torero torus touristik trafo tragik tuberkel tubus turnus typhus umbra usus vendetta vibrato vulva walhalla yoga
zigarillo zigeuner zinnober zirrus zitrus zoster

[on_antepenult]
akrostichon analogon anathema arnika curriculum dekubitus diakritikum distichon drosophila enklitikon etymon heureka
inkubus interim kakadu kanevas koitus kommata lapislazuli marabu oregano oxymoron pontifex rizinus säkulum sisyphos
sisyphus sukkubus tantalus tivoli tunika unikum zerberus

[]
admin argon arrak bantam bizeps borax boson codex debet duplex eros ethos fasching fjord gral hades ibis intron kadi
kaper kautschuk kelvin klimax knesset kolon konvoi krypton kuskus larynx mammon mogul moloch moped odem onyx ozelot
pharynx prion radon satyr schellack simplex sodom teflon telex trizeps ukas zirkumflex

[on_penult +sounded_ie]
aquarien araukarie archivalie bromelie cerealie devotionalie douglasie exuvie fäkalie fazetie formalie forsythie freesie
gardenie genitalie glyzinie imponderabilie insignie lappalie lobelie marginalie mineralie musikalie naturalie päonie
realie robinie stipendien tillandsie viktualie zerealie zinnie

[+short_vowel]
plus

[] cost -2
biennal = /biɛˈnaːl/
codein = /kodeˈiːn/
coffein = /kɔfeˈiːn/
diarrhö = /diaˈʁøː/
diarrhoe = /diaˈʁøː/
hierat = /hieˈʁaːt/
hieroglyph = /hieʁoˈɡlyːf/
kasein = /kazeˈiːn/
kodein = /kodeˈiːn/
kohlrabi = /koːlˈʁaːbi/
nuklein = /nukleˈiːn/
pietät = /pieˈtɛːt/
reinkarnat = /ʁeɪnkaʁˈnaːt/
tandem = /ˈtandɛm/
tantiem = /tanˈti̯eːm/

[on_last +long_vowel]
präjudiz
