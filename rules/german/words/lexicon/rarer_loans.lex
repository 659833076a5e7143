// Less common Latin, Greek and Romance words, by where they are stressed. loans.lex says how they are written.

[on_last]
abbreviatur abderit aberration abomination abort absinth absziss aceton acetophenon acetylen acryl adept adjunkt adnex
adrenalin affodill aflatoxin aglykon agmatin akanth akrobat akryl aktin akupunktur alabandin alamann alanin albumin
alchemie aldosteron allel allergen allod amalgam ambition amid ammoniak amöb amphor amphoter amplitud amylopektin
analeps anapäst anastigmat anastroph androgen androsteron anemon anglesit anhidros anilin annal annex anomalie anomer
anther anthracen anthrachinon anthrazen anthrazit antidot antimon antipod antiquar apokalyps apokop apokryph apostolat
apostroph apparatur appell approbation aquädukt aquamarin arabesk architrav archivolt areal arginin argonaut arkan
arkebusier aromat arsenal aschkenas askes asket äskulap äsop aspartam asphodill aspik aspirin astaxanthin asthenie
athabask äthanol äthen äthyl äthylen atropin audienz aureol auskultant auskultation auskultier auspiz austenit
austerität austrones autogen autoklav avers azalee azeton azulen azur bacchanal bacchant bagatell bajader bakelit banaus
baptist barbitur barett basal basar baschkir basilisk bastnäsit bastonad bauxit beduin begin beguin bekassin belletrist
beloruss belutsch belveder benevent bentonit benzoat benzochinon benzol benzophenon berberin berberitz beryll betafit
betanin bezoar bibernell bigamie bilirubin biliverdin binom biopsie blasphemie bolid bonität bordür bravur brevier
brikett brisanz bronchial brünett bulimie burschikos butanon butylen calmodulin camphen carbon carbonat carnitin caroten
carvon catull centriol centromer chalcedon chalkon chalzedon chaot chinin chinon chitin chiton chlorophyll choreograf
chromatin chrysanthem chrysen chrysopras copolymer cortison cyclohexanon cyclohexen debil degenerat delinquent demiurg
derivat desolat despot devot dexamethason diabas diazepam dilettant dinar dioptrie dioxin diözes disaccharid diskant
diskont dispens dispers disput dissens distinkt diterpen divergenz dolomit domän domizil dopamin drogerie dromedar druid
dual dublett dukat duplik duplikat dynamit edikt eklips ekstas elan elastomer elit emanz emblem embolie emirat empor
enantiomer endonukleas endorphin entelechie epenthes ephemer ephor epigon epigramm epikris epilog epitaph ergosterin
ergotamin ergotin erogen erotomanie erysipel eskapad esplanad esteras estron ethanol ethen ethyl ethylen etüd
euchromatin ewenk exeges exeget exklav exogen exonukleas exorzist exot exponat exponent exzerpt faschist fermat ferment
ferritin ferrocen fibrill fibronektin filigran firmament fiskal flagellat flavon flottill fluktuation fluoren fontanell
foraminifer formalin formant fotogen fraktal fraktur frappant frikativ fruktidor fuchsin fulleren furibund furier
furnier füsilier futteral futur galeon galion gallon galosch gamet gangliosid ganov ganymed garant garnison garnitur
gasel gastronom gazett genealog genealogie genital genuin geraniol gestagen gestation ghasel gigant gladiol glucos
glukos glutamat glutamin gluten glycerin glykogen glykol glyzerin golatsch gonarthros grammophon granulat gravur
grenadier grossist guanin gyroskop habilitation haiduck hallor halluzinogen halogen hämarthros hämatom hämoglobin
hämorrhoid hämosiderin hanseat harpun harpunier haschemit hatschi hatschier haubitz havarie hebephren hebephrenie
hegemon hegemonie heliodor hepten herbar herbivor herbizid hereditär hermeneut herostrat hesiod heterochromatin hexanon
histamin histon honorar horoskop horrido hostess hugenott humid husar hybrid hydrant hydrat hydrazon hydrochinon
hydrogen hydrolas hypnos hypokaust hypotenus hypoxanthin ibuprofen idiom idol ikon implantat indanthren indanthron
indigotin inert infanterie infantil ingredienz ingusch ingwäon insulan insult intellekt invalid invers inzest ionon
ismaelit isobar isoflavon isomer isopleth isother isotop janitschar jesuit joachimit jonon juchhei juchhu juhu
jurisprudenz juvenil kabarett kajal kaktee kalebass kaleidoskop kalesch kaliforn kalligraf kalmuck kalott kamell kamphen
kanak kandar kaneel kannibal kanonad kanonier kapaun kapillar kapitell kapitol karabinier karat karavell karbatsch
karbid karbol karbolin karbonat kardamom kardätsch karenz karmelit karmin karneol karnitin kaross karoten karotid
karotin karree kartätsch karyatid karzinogen kasematt kasserol kasseroll kassiterit kastagnett kastell kastellan kastrat
katafalk katamaran katarakt katarrh kateches katechet kathet kautel kavalkad kavallerie kazik kenotaph keratin keton
kinesin klamauk klamott klaviatur kleistogam kleptoman klerikal klischee klistier kloak klosett kojot kolatsch kolchos
koleopter kollagen kollektiv kolonnad koloquint kolorit kolumn kombattant kombüs kommers kommiliton kommodor kompars
komplement kompliz komponent komtess kondensat kondom konfirmand konglomerat kongruenz konifer konjunkt konjunktion
konklav konkordat konkubin konnex konsol konsort konvergenz konvers konvertit konvolut korinth kornett korollar korsar
korsett kortison kosak kothurn koxarthros krakeel kreatin kreatinin kreatur kredenz kreol kriminal kubatur kujon kulanz
kumarin kumaron kumpan kürassier kuratel kurtisan kusin kyklop labyrinth lactam lacton lafett lakkolith laktam laktat
lakton laktos laminat langust lanolin lanzett lasur lasziv laterit legat legion leguan lektorat leukämie levkoj lezithin
lian ligand ligatur limon lineal lipid liturgie lizenz logopäd lombard lorazepam lordos lotion lukrativ lukrez lyas
lycopen lysin machet madagass magnat makulatur malefiz malesch maloch maltos mamsell mandschur mangan mangrov mantid
mantiss manufaktur margerit marginal markis markomann maschinerie maskott matinee mätress matron meditativ melamin
melanin melanom melass melatonin melodram menachinon menkenk mensur menthol menthon menuett meridian merit messidor
metaleps metallocen metastas methadon methanol methyl mezzanin milet millionär minarett ministrant minuend misanthrop
miser missal mistral mobiliar mollusk molybdän monad monet monolith monomer monoterpen monstranz montmorillonit moribund
mormon motett mulatt munizip murän muscon musket musketier musselin mutagen myostatin myriad myzel naloxon nandrolon
naphthalen naphthalin naphthen naphthochinon narrativ nekrolog nekropol nekros neopren neuralgie neuros neutron niob
nitrit nitroglycerin nobless nomenklatur novität noviz nuklid nymphoman ochratoxin octen odyssee offert oktan okten
oktett okular oligarch oligophren oligopol olivin onanie opiat option opulent ordinat ordonnanz oread organell ornat
osman osmos östriol östrogen östron oxalat oxazepam oxidation oxytocin packasch palatal palatin palliativ pamphlet
panier papaverin parallax paralys paraph pardauz parenthes parität parmesan parnass parodontos partisan partitur
paschtun pastinak pastoral pathogen patriarch patriot pektin pelerin penetrant pennal pentacen pentanon penten pepsin
pepton perdauz pergament pergamin peripherie permeas perowskit peset pestizid petrefakt phantom phenacetin phenanthren
phenol phenyl philhellen phosgen photon phycocyanin physiognomie pianist pikador pikett piktogramm pinass piperin
pistill plagioklas plastochinon plastocyanin plattitüd plebiszit plenar plotin pogrom politur polystyrol pomeranz
pontifikat popelin porös potentat potenz präfekt präraffaelit prednisolon prednison primat prinzipal progesteron
prokurist prolaps proleps prolet prolog promill propanon propen properz prophylax proporz propylen prostaglandin
protagonist proteas protektorat proton proverb proviant provision psychos purpurin pylon pyren pyroman pyrop pyroxen
quadrant quartär quasar quercetin querulant quotient rabauk raffiness randal rankett rapier rarität rasanz reagenz
redundanz regent regress rekurs renegat renitent renommee requisit reserpin reservat residenz resonanz resorzin resümee
retusch reverenz revision rezension reziprok rhapsodie rhizom ribonukleas ritual romanz rondell rotenon rudiment rumor
saccharas saccharid saccharin saccharos sadist safranin sakral salin salut samojed sanktion sapropel sarkom sarkomer
satrap saxofon saxophon schabrack schabrak schafott schalott schalupp schaman schamott scharad schiit schikan schimär
schizont schlampamp schmonzett schraffur scopolamin sediment seismograf sekant sekretin selen semaphor semicarbazon
semichinon semit sentenz septett sequenz serif serotonin serpentin sesquiterpen sibyll signatur silicon silikat simulant
skalar skapulier skleros skolios skopolamin skorbut skorzoner sodomie solanin solist solitär solvenz somatostatin sonett
sorbit sordun spagat spektral spelunk spinal spinett spiritual squalen stafett staket stalagmit stalaktit stanniol
starost stativ stearin stenograf stereotyp steroid stethoskop stilben stilbit stilett stipendiat strapaz stringent
strophanthin strychnin stuckatur stukkatur styren styrol suberin sublimat suizid sukkulent sukkurs sukzinkt sulfit
sulfon summand sunnit süperb supplement surrogat sykomor sylleps sylphid symbios symmetrie syndikat syndrom synkop
synkris synod syring systol tabulatur talar tamarind tamburin tamil tamoxifen tangential tannin tantal tarock tastatur
taurin tavern terpen terpentin tertiär testat testosteron tetracen teuton textur theobromin thermidor thiamin thrombos
thujon tibull toluen tonsur topinambur toreador torsion toxin trabant traktat transparenz transvestit transzendenz
trapez trara travers trehalos tribun triol triplik tristess triterpen troglodyt tuberkulin tuberkulos tuberos turbulenz
turmalin tutel tyrosin ubichinon ulan ultimativ undin unikat universität ureas urethan utopie vagin vakanz vandal
vanillin vasall vaselin vatikan vegan vektorial veloziped verdikt vergenz vermikulit veronal vertebrat vestibül
veterinär viadukt vimentin vincristin vinyl vision viskos vitriol volatil volontär volut votiv walkür wallon wolframit
wollastonit xenotim xylen xylofon xylophon zäsur zeaxanthin zellulos zentaur zentriol zerebellar zeremoniar zertifikat
zervelat zikad zirkon zirrhos zitrat zivilist zyklon zyklop
amateur = /amaˈtøːʁ/

[on_last +short_vowel]
gambit kabuff kebab klimbim

[on_penult]
abortus adonis agamemnon agens akanthus albino alkali allegretto amaretto amenophis angina angora antarktis antiqua
aorta apsis arboretum arithmetik arktis armada aurora bakschisch balalaika ballistik banjo barrakuda batik bazillus
belsazar beluga bestiarium bingo burka calcium campus charta dekanter dialektik diameter dildo diskus dodekaeder
dogmatik dragoner dramatik duenna erotik errata erratum esoterik esperanto eukalyptus exotik fiskus forensik fötus
fundus gerundium gerundivum glissando graffito guru halligalli harakiri heraldik herbarium hermeneutik heuristik
hibiskus hindustani hokuspokus humus hybris hyperbel iglu ikosaeder influenza informatik inka inkasso inkunabel integer
jambus joga jota judo kalium kandelaber kanonik kapodaster karbunkel karfunkel karo karzer kasko katheder katjuscha
kinetik kisuaheli klerus korona korpus kortex kritikaster krokus kuli kybernetik lametta lasso lemma leporello lepra
lido lira lotos lotus lumen maestro mafioso mahagoni majordomus makkaroni malus mamma mango manna mantra maori matrix
menetekel meniskus meschugge methodik metrik mikado minotaurus mofa mokka morbus moschus motorik mufti nimbus nirwana
nomen numismatik oktaeder omen opus orgasmus palisander palmyra pandora papaja papyrus parka pazifik penis peperoni
perimeter phallus philister phlegma placebo plazebo plazenta plektrum plenum plexus poetik polenta polo polyeder poncho
porno premium primadonna primavera quorum quota rachitis ranunkel ravioli rhesus rhombus rhythmik rikscha ritus robotik
rondo röntgenium sakko salbader salpeter salto sanktus sarkasmus scaloppina scandium schickimicki schlawiner scholastik
semiotik sensorik septum sequester sinus skonto sombrero spagetti spasmus staccato stakkato stilistik stola storno
struma suaheli tantra tarantel tarantella tektonik tenesmus terrakotta tetraeder themen thermik thesaurus thrombus tofu
tohuwabohu torero tornister torus touristik trafo tragik tuberkel tubus turnus typhus umbra usus vendetta vertigo
vibrato vulva walhalla yoga zerebellum zigarillo zigeuner zinnober zirrus zitrus zoroaster zoster

[on_antepenult]
aditus adyton agathokles agricola agrikola aischylos akrostichon alinea almanach alveolus ambiorix ambitus amphora
amygdala anabasis analogon anamnesis anaphora anathema anathemata anaxagoras androkles andromeda animus antepänultima
anthropophagus antiphrasis antithesis apodosis apokatastasis apophysis aquilifer arbiter aristophanes arnika aromata
arthropoda ascaris askaris asparagus auctoritas autolysis bakchylides bandoneon boreas brassica britannicus broccoli
bukephalos cameo cantharis capsicum carnivora cathedra cephalopoda cerberus cetacea charismata chiroptera christophorus
civitas clematis cochlea coleoptera commodus cornea crepitus crustacea curcuma curriculum daktylus damokles debitum
decubitus dekapolis dekubitus depositum diabolo diakritikum dialysis diaphysis digitus dignitas diptera distichon
dogmata dominus drosera drosophila ebola echinodermata ekphrasis ekstasis emeritus empedokles emphasis enklitikon
ephedra ephemera ephemeris ephesos epididymis epiphora epiphysis epitasis epitheta epitheton erebos erotika eteokles
etymon exedra exitus exotika fertilitas fidelitas figaro foraminifera fovea fremitus galbanum gastropoda gerbera
germanicus golgatha golgota granulum graviditas gravitas gypsophila hasdrubal hekuba heliopolis hemiptera herbivora
herodotus hesperos hesperus heureka hexameter humanitas humerus hydrolysis hymenoptera hyperbata hyperbaton hypophysis
hypostasis hypothalamus hypothesis iguanodon ikaros ikterus inkubus inokulum insectivora interim intimus isokrates
kabbala kakadu kalamus kalathos kaliko kalkulus kallimachos kameo kanevas kannabis kanonika kanonikus kantharis
kantharos kapitulum karibu karitas karzinomata katabasis katalysis kataphora kathedra kerberos kithara klematis klimata
kochlea koitus komata kommata kopula kornea kritikus kruzifer kruzifix kubitus kumulus kurkuma kyathos labdanum ladanum
lamina lapislazuli laudanum lekythos leonidas lepidoptera lepidus liquidum lonicera lysimachos maimonides makula
malleolus mandragora marabu mastaba maximus megalopolis meritum metabasis metastasis metathesis metenzephalon metropolis
modulus myelenzephalon nausea nautilus navaho nekropolis nemophila obesitas obitus obolos obolus okeanos okulus olibanum
onager operculum opisthotonus opopanax oppidum optimus orbita oregano organum orthoptera ösophagus ostraka oxalis
oxymoron palea pantaleon pänultima paradoxa paralysis paraphrasis parmenides patina patroklos patroklus pegasos
pelopidas pentameter periphrasis peristasis phlegmatikus phosphoros physikus pindaros placitum platypus politikus
polykrates polyptychon polypus pontifex porifera presbyter priamos prolegomena pronomina proparoxytonon propolis
propylon protagoras prothesis pyrola quadruplex regulus rhinozeros rizinus rukola säkulum sarkophagus saxifraga
semiramis signifer simonides sisyphos sisyphus solidum spartacus spekulum stigmata stomata sukkubus syllabus symphysis
synthesis tantalos tantalus tartaros tartarus telemach telemachos telenzephalon tempera tetrameter thalamus thanatos
themata themistokles thukydides thurifer tinea titulus tivoli totila transitus trigeminus trimeter trinitas triticum
tritonus trochilus trochlea tunika turifer tympanum ulfilas unikum universitas uranos vanitas vercingetorix veritas
vipera vomitus widukind wulfila xenokrates xenophon zampano zephyrus zerberus zirkulus

[]
admin alant argon arrak ayran bantam bantu bazi bizeps blini borax boson bubi codex daikon dammar debet deko dharma
dingo dirham dolman drillich dugong duplex elritz eros ethos fango fasching femur fennek fjord gamelan gaudi ginkgo
ginko girlitz gral grexit hades halva halwa helix hetman hodscha ibis inbild intron kadi kaki kalpak kaper kapok kascha
kauri kautschuk kelvin kerub khaki kimchi kismet kiwi klimax knesset koka kolon kombi konvoi krypton kummet kuskus
lackmus larynx leumund limbo litschi mammon maniok mastix maya mazz mennig midrasch mirin mogul moloch moped mostrich
nabob nandu odem oheim onyx ozelot pampa pandit passah pharynx phönix plazet pluto pollux prion prosit pundit purim
radix radon radscha raglan reha rotang sadhu sago salmiak sambal sammet sampan sandarak sarong satyr schaschlik
schellack schogun seraph shogun simplex sodom stieglitz swami tacho tachyon tännicht tarpan teflon telex tempeh thora
tipi tobak tolpatsch tombak tora trizeps truchsess ukas unbill varix velvet vivat wodka wombat yogi ysop zephyr zibet
zirkumflex zulu

[on_penult +sounded_ie]
aktinie akzidenzie ambrosie antiphonalie aquarien aquilegie aralie araukarie archivalie artemie artemisie aszidie
aurelie babesie bacchanalie basidie bauhinie bergenie betonie borrelie brekzie bromelie bronchie cäcilie cercarie
cerealie chlamydie cinerarie clivie daphnie davidie deutzie devotionalie douglasie effigie eschscholzie essentialie
eugenie eulalie euphorbie euphrasie exuvie fäkalie fazetie filarie floralie formalie forsythie freesie fritillarie
funkie ganglie gardenie gazanie genitalie gleditschie gloxinie glyzinie godetie gorgonie granalie haustorie holothurie
imponderabilie ingredienzie insignie intarsie iphigenie kalzeolarie kamassie kasualie kleinodie klivie kokzidie
kolkwitzie konchylie konidie kurialie lappalie listerie lobelie lunarie luperkalie mahonie marginalie memorabilie
mertensie mikrofilarie mineralie minutie minuzie mirabilie mitochondrie mobilie musikalie nänie naturalie nemesie
opuntie ottilie päonie parentalie pelargonie phacelie phazelie planarie poinsettie pontederie pontifikalie präliminarie
primizie prosapie quisquilie radiolarie ramondie reagenzie realie regalie reptilie rickettsie robinie rudbeckie
sakramentalie saturnalie scholie sepie skimmie sparmannie spezialie spolie stapelie stipendien strelitzie subsidie
tertie textilie tillandsie torenie tradeskantie turbellarie utensilie valisnerie vallisnerie vegetabilie versalie
vestalie vigilie viktorie viktualie weigelie wistarie wisterie xenie yersinie zenturie zerealie zerkarie zilie zimelie
zinerarie zinnie

[+short_vowel]
plus

[] cost -2
abchasisch = /apˈxaːzɪʃ/
Abessiv = /ˈapʔɛsiːv/
Ablativ = /ˈablatiːv/
aborigine = /ɛbəˈʁɪd͡ʒini/
Absolutiv = /ˈapzolutiːv/
absorbens = /apˈzɔʁbɛns/
Adessiv = /ˈadɛsiːv/
Adhortativ = /ˈathɔʁtatiːv/
adjuvans = /ˈatjuvans/
adsorbens = /atˈzɔʁbɛns/
adstringens = /atˈstʁɪŋɡɛns/
aeneas = /ɛˈneːas/
aerob = /aeˈʁoːb/
aerobier = /aeˈʁoːbi̯əʁ/
aioli = /aˈjoːli/
akme = /akˈmeː/
akzidens = /ˈakt͡sidɛns/
alaaf = /aˈlaːf/
aldebaran = /aldeˈbaːʁan/
aleuten = /aleˈuːtən/
alkibiades = /alkiˈbiːadɛs/
alkoven = /alˈkoːvən/
allantoin = /alantoˈiːn/
Allativ = /ˈalatiːv/
allemand = /aləˈmɑ̃ːd/
allmend = /alˈmɛnd/
aloin = /aloˈiːn/
amendement = /amɑ̃dəˈmɑ̃ː/
ammann = /ˈaman/
amnion = /ˈamni̯ɔn/
anaerob = /anʔaeˈʁoːb/
anaerobier = /anʔaeˈʁoːbi̯əʁ/
anakoluth = /anakoˈluːt/
anästhetikum = /anɛsˈteːtikʊm/
anastrophe = /aˈnastʁofe/
anchovis anschovis = /anˈʃoːvɪs/
andromache = /anˈdʁoːmaxe/
äneis = /ɛˈneːɪs/
anekdötchen = /anɛkˈdøːtçən/
angström = /ˈaŋʃtʁøːm/
ångström = /ˈɔŋʃtʁøːm/
anopheles = /aˈnoːfelɛs/
anterior = /anteˈʁi̯oːʁ/
antezedens = /anteˈt͡seːdɛns/
antiochos = /anˈtiːɔxɔs/
antioxidans = /antiˈʔɔksidans/
aphel = /aˈfeːl/
aphrodisiakum = /afʁodiˈziːakʊm/
aplomb = /aˈplɔ̃ː/
apokope = /aˈpoːkope/
apparatschik = /apaˈʁat͡ʃɪk/
appendix = /aˈpɛndɪks/
appendizes = /aˈpɛndit͡seːs/
Äquativ = /ˈɛːkvatiːv/
arbitrag = /aʁbiˈtʁaːʒ/
archäopteryx = /aʁçɛˈɔpteʁʏks/
areopag = /aʁeoˈpaːɡ/
argot = /aʁˈɡoː/
ariadn = /aˈʁi̯adn/
ariel = /ˈaːʁi̯eːl/
ariett = /aˈʁi̯ɛt/
aschkenasim = /aʃkenaˈziːm/
asgard = /ˈasɡaʁt/
assemblag = /asɑ̃ˈblaːʒ/
asterisk = /asteˈʁɪsk/
atair = /aˈtaːɪʁ/
ätiologie = /ɛti̯oloˈɡiː/
ätiologisch = /ɛti̯oˈloːɡɪʃ/
atü = /aˈtyː/
aureus = /ˈaʊ̯ʁeʊs/
auskunftei = /aʊ̯skʊnfˈtaɪ̯/
avemaria = /aːvemaˈʁiːa/
axolotl = /aksoˈlɔtəl/
bakkalaureus = /bakaˈlaʊ̯ʁeʊs/
baldower = /balˈdoːvəʁ/
baldur = /ˈbaldʊʁ/
ballei = /baˈlaɪ̯/
banderilla = /bandəˈʁɪlja/
barchent = /ˈbaʁçɛnt/
baribal = /ˈbaːʁibal/
basrelief = /ˈbaʁeli̯ɛf/
bastei = /basˈtaɪ̯/
bazooka = /baˈzuːka/
becirc = /bəˈt͡sɪʁt͡s/
beghin = /beˈɡiːn/
behemoth = /ˈbeːhemɔt/
benzoe = /ˈbɛnt͡soe/
benzoin = /bɛnt͡soˈiːn/
beriberi = /beʁiˈbeːʁi/
berserker = /bɛʁˈzɛʁkəʁ/
betain = /betaˈiːn/
beteigeuz = /betaɪ̯ˈɡɔɪ̯t͡s/
bhagwan = /ˈbaɡvan/
biennal = /biɛˈnaːl/
biennium = /biˈɛni̯ʊm/
bismut = /ˈbɪsmuːt/
blödian = /ˈbløːdi̯aːn/
bofist = /ˈboːfɪst/
bohemien = /boeˈmi̯ɛ̃ː/
boiserie = /bo̯azəˈʁiː/
bolivar = /boˈliːvaʁ/
bolognes = /bolɔnˈjeːz/
bolschewik = /bɔlʃeˈvɪk/
bombardon = /bɔmbaʁˈdɔ̃ː/
bordun = /bɔʁˈduːn/
boskoop = /ˈbɔskoːp/
boskop = /ˈbɔskɔp/
bovist = /ˈboːvɪst/
brosam = /ˈbʁoːzaːm/
bugspriet = /ˈbuːkˌʃpʁiːt/
butadien = /butaˈdi̯eːn/
butik = /buˈtiːk/
camion = /ˈkami̯ɔ̃/
capsaicin = /kapsaiˈt͡siːn/
carabiniere karabiniere = /kaʁabiˈni̯eːʁe/
carrageen karrageen = /kaʁaˈɡeːn/
casein = /kazeˈiːn/
cedille = /seˈdiːj/
centavo = /sɛnˈtaːvo/
ceylones = /t͡saɪ̯loˈneːz/
chamois = /ʃaˈmo̯a/
chamsin = /xamˈziːn/
chanteus = /ʃɑ̃ˈtøːz/
chaperon = /ʃapəˈʁɔ̃ː/
charivari = /ʃaʁiˈvaːʁi/
charon = /ˈçaːʁɔn/
charybdis = /çaˈʁʏpdɪs/
chassepot = /ʃasəˈpoː/
chassid = /xaˈsiːd/
chassidim = /xasiˈdiːm/
chassidisch = /xaˈsiːdɪʃ/
chassidismus = /xasiˈdɪsmʊs/
chemisett = /ʃəmiˈzɛt/
chenill = /ʃəˈnɪlj/
cherubim = /ˈçeːʁubiːm/
cheschwan = /xɛʃˈvaːn/
chilbi = /ˈkɪlbi/
chiliasmus = /çiˈli̯asmʊs/
chiliast = /çiˈli̯ast/
chinoiserie = /ʃino̯azəˈʁiː/
chintz = /t͡ʃɪnt͡s/
choreus = /çoˈʁeːʊs/
chorion = /ˈkoːʁi̯ɔn/
chrysalis = /ˈkʁyːzalɪs/
chuzp = /ˈxʊt͡sp/
claqu = /ˈklak/
claqueur = /klaˈkøːʁ/
cochenill koschenill = /kɔʃəˈnɪlj/
codein = /kodeˈiːn/
codices kodices kodizes = /ˈkoːdit͡seːs/
coffein = /kɔfeˈiːn/
coiffeus = /ko̯aˈføːz/
coitus = /ˈkoːitʊs/
continuo kontinuo = /kɔnˈtiːnuo/
cornichon = /kɔʁniˈʃɔ̃ː/
cosinus kosinus = /ˈkoːzinʊs/
cotillon = /kɔtiˈjɔ̃ː/
courante = /kuˈʁɑ̃ːt/
cruzeiro = /kʁuˈzeːʁo/
cystein zystein = /t͡sʏsteˈiːn/
daguerreotypie = /daɡɛʁotyˈpiː/
damaszener = /damasˈt͡seːnəʁ/
danae = /ˈdaːnae/
danaid = /danaˈiːd/
darmstadtium = /daʁmˈʃtati̯ʊm/
dauphin = /doˈfɛ̃ː/
dechant = /dɛˈçant/
dechsel = /ˈdɛksəl/
decrescendo = /dekʁeˈʃɛndo/
definiens = /deˈfiːni̯ɛns/
degout = /deˈɡuː/
dejeuner = /deʒøˈneː/
Delativ = /ˈdeːlatiːv/
demimonde = /dəmiˈmɔ̃ːd/
demosthenes = /deˈmɔstenɛs/
dengu = /ˈdɛŋɡ/
deponens = /deˈpoːnɛns/
desinfiziens = /dɛsʔɪnˈfiːt͡si̯ɛns/
detergens = /deˈtɛʁɡɛns/
dezim = /ˈdeːt͡sim/
diarrhö = /diaˈʁøː/
diarrhoe = /diaˈʁøː/
diastole = /diˈastole/
dieges = /dieˈɡeːz/
dielektrikum = /dieˈlɛktʁikʊm/
dielektrisch = /dieˈlɛktʁɪʃ/
diogenes = /diˈoːɡenɛs/
dirhem = /ˈdɪʁhɛm/
dirndl = /ˈdɪʁndəl/
donquichotterie = /dɔnkiʃɔtəˈʁiː/
douceur = /duˈsøːʁ/
dracaena = /dʁaˈt͡sɛːna/
drainag = /dʁɛˈnaːʒ/
drostei = /dʁɔsˈtaɪ̯/
duodenum = /duoˈdeːnʊm/
duodezim = /duoˈdeːt͡sim/
Durativ = /ˈduːʁatiːv/
duvet = /ˈdyvɛ/
dynein = /dyneˈiːn/
dyspno = /dʏsˈpnoː/
effet = /ɛˈfeː/
eidam = /ˈaɪ̯dam/
einsteinium = /aɪ̯nˈʃtaɪ̯ni̯ʊm/
Elativ = /ˈeːlatiːv/
embolus = /ˈɛmbolʊs/
enallage = /ɛnˈʔalaɡe/
enchiridion = /ɛnçiˈʁiːdi̯ɔn/
endymion = /ɛnˈdyːmi̯ɔn/
enkomion = /ɛnˈkoːmi̯ɔn/
enthalpie = /ɛntalˈpiː/
enzootie = /ɛnt͡sooˈtiː/
epikureer = /epikuˈʁeːəʁ/
epipher = /eˈpiːfəʁ/
epitome = /eˈpiːtome/
epizootie = /epit͡sooˈtiː/
epopöe = /epoˈpøː/
eratosthenes = /eʁaˈtɔstenɛs/
erinny = /eˈʁɪny/
eritreer = /eʁiˈtʁeːəʁ/
eschatologie = /ɛsçatoloˈɡiː/
eschatologisch = /ɛsçatoˈloːɡɪʃ/
Essiv = /ˈɛsiːv/
etepetet = /eːtəpeˈteːt/
eurydike = /ɔɪ̯ˈʁyːdike/
exequien = /ɛˈkseːkvi̯ən/
Exessiv = /ˈɛksʔɛsiːv/
expektorans = /ɛksˈpɛktoʁans/
explanans = /ɛksˈplaːnans/
extempore = /ɛksˈtɛmpoʁe/
ezechiel = /eˈt͡seːçi̯eːl/
falang = /faˈlaŋɡ/
fallreep = /ˈfalˌʁeːp/
fauvismus = /foˈvɪsmʊs/
fauvist = /foˈvɪst/
fazies = /ˈfaːt͡si̯ɛs/
fellah = /fɛˈlaː/
fenrir = /ˈfɛnʁɪʁ/
feschak = /ˈfɛʃak/
feston = /fɛsˈtɔ̃ː/
financier = /finɑ̃ˈsi̯eː/
finnougrisch = /fɪnoˈʔuːɡʁɪʃ/
finnougristik = /fɪnouˈɡʁɪstɪk/
florin = /floˈʁiːn/
fluidum = /ˈfluːidʊm/
fluorescein fluoreszein = /fluoʁɛst͡seˈiːn/
freisass = /ˈfʁaɪ̯ˌzas/
galizier = /ɡaˈliːt͡si̯əʁ/
ganglion = /ˈɡaŋɡli̯ɔn/
gangspill = /ˈɡaŋˌʃpɪl/
gaz = /ˈɡaːz/
generalissimus = /ɡeneʁaˈlɪsimʊs/
Genetiv = /ˈɡeːnetiːv/
genever = /ʒeˈneːvəʁ/
gevatter = /ɡəˈfatəʁ/
ghibellin = /ɡibɛˈliːn/
gipfeli = /ˈɡɪp͡fəli/
gloriett = /ɡloˈʁi̯ɛt/
glorios = /ɡloˈʁi̯oːz/
golem = /ˈɡoːlɛm/
gottseibeiuns = /ɡɔtzaɪ̯ˈbaɪ̯ʔʊns/
gouache = /ɡu̯aːʃ/
grisaille = /ɡʁiˈzaːj/
grobian = /ˈɡʁoːbi̯aːn/
guelf = /ˈɡu̯ɛlf/
guillemet = /ɡijəˈmeː/
guilloche = /ɡɪlˈjɔʃ/
guinee = /ɡiˈneː/
guineer = /ɡiˈneːəʁ/
gymnasion = /ɡʏmˈnaːzi̯ɔn/
hadith = /haˈdiːt/
haggai = /haˈɡaːi/
hahnrei = /ˈhaːnʁaɪ̯/
halacha = /halaˈxaː/
halali = /halaˈliː/
hammam = /haˈmaːm/
haram = /haˈʁaːm/
harpyi = /haʁˈpyːj/
haruspex = /haˈʁʊspɛks/
hautgout = /oˈɡuː/
heimdall = /ˈhaɪ̯mdal/
hekabe = /ˈheːkabe/
hekate = /ˈheːkate/
helau = /heˈlaʊ̯/
helios = /ˈheːli̯ɔs/
hellebard = /hɛləˈbaʁd/
helling = /ˈhɛlɪŋ/
hendl = /ˈhɛndəl/
hephaistos = /heˈfaɪ̯stɔs/
heros = /ˈheːʁɔs/
herrje = /hɛʁˈjeː/
herrjemine = /hɛʁˈjeːmine/
hesekiel = /heˈzeːki̯eːl/
hierat = /hieˈʁaːt/
hieroglyph = /hieʁoˈɡlyːf/
hintan = /hɪntˈʔan/
holterdiepolter = /hɔltəʁdiˈpɔltəʁ/
hottehü = /hɔtəˈhyː/
hrywnja = /ˈhʁɪvnja/
hypallage = /hyˈpalaɡe/
hyperion = /hyˈpeːʁi̯ɔn/
iambus = /ˈi̯ambʊs/
ichneumon = /ɪçˈnɔɪ̯mɔn/
ideell = /ideˈɛl/
ideologem = /ideoloˈɡeːm/
igitt = /iˈɡɪt/
ileum = /ˈiːleʊm/
ileus = /ˈiːleʊs/
Illativ = /ˈɪlatiːv/
Inchoativ = /ˈɪnkoatiːv/
indices indizes = /ˈɪndit͡seːs/
indochina = /ɪndoˈçiːna/
Inessiv = /ˈɪnɛsiːv/
inferior = /ɪnfeˈʁi̯oːʁ/
ingrediens = /ɪnˈɡʁeːdi̯ɛns/
ingrimm = /ˈɪnˌɡʁɪm/
inlett = /ˈɪnlɛt/
interferon = /ɪntəʁfeˈʁoːn/
introitus = /ɪnˈtʁoːitʊs/
iota = /ˈjoːta/
irrealis = /ˈɪʁeaːlɪs/
ischämie = /ɪsçɛˈmiː/
ischiadikus = /ɪsˈçi̯aːdikʊs/
ischtar = /ˈɪʃtaʁ/
jabot = /ʒaˈboː/
journaill = /ʒʊʁˈnalj/
juchhe = /jʊxˈheː/
Jussiv = /ˈjʊsiːv/
kaaba = /ˈkaːaba/
kabäuschen = /kaˈbɔɪ̯sçən/
kaiman = /ˈkaɪ̯man/
kalanchoe = /kaˈlançoe/
kalkaneus = /kalˈkaːneʊs/
kalliope = /kaˈliːope/
kalomel = /ˈkaːlomɛl/
kanaaniter = /kanaaˈniːtəʁ/
kanut = /kaˈnuːt/
kapitälchen = /kapiˈtɛːlçən/
karakal = /ˈkaʁakal/
karakul = /ˈkaʁakʊl/
karawanserei = /kaʁavanzəˈʁaɪ̯/
kardeel = /kaʁˈdeːl/
kasein = /kazeˈiːn/
kasperl = /ˈkaspəʁl/
kassiopeia = /kasi̯oˈpaɪ̯a/
kastei = /kasˈtaɪ̯/
katechumen = /kateçuˈmeːn/
kaulquapp = /ˈkaʊ̯lˌkvap/
Kausativ = /ˈkaʊ̯zatiːv/
kentaur = /kɛnˈtaʊ̯ʁ/
kibbuznik = /kɪˈbuːt͡snɪk/
kiddusch = /ˈkɪdʊʃ/
kikeriki = /kikəʁiˈkiː/
kislew = /kɪsˈleːf/
kladderadatsch = /kladəʁaˈdat͡ʃ/
klavichord = /klaviˈkɔʁd/
kneipier = /knaɪ̯ˈpi̯eː/
koadjutor = /koatˈjuːtoːʁ/
kodein = /kodeˈiːn/
koedukation = /ˈkoːʔedukaˌt͡si̯oːn/
koedukativ = /koʔedukaˈtiːv/
koerzitiv = /koɛʁt͡siˈtiːv/
kohelet = /koˈheːlɛt/
kohlrabi = /koːlˈʁaːbi/
koinzident = /koɪnt͡siˈdɛnt/
koinzidenz = /koɪnt͡siˈdɛnt͡s/
koinzidier = /koɪnt͡siˈdiːʁ/
kolloquien = /kɔˈloːkvi̯ən/
kolonel = /koloˈnɛl/
Komitativ = /ˈkoːmitatiːv/
kommiss = /kɔˈmɪs/
komplic = /kɔmˈpliːt͡s/
konnossement = /kɔnɔsəˈmɛnt/
konrektor = /ˈkɔnˌʁɛktoːʁ/
kontenance = /kɔ̃təˈnɑ̃ːs/
kordiller = /kɔʁdɪlˈjeːʁ/
korreferat = /ˈkɔʁefeˌʁaːt/
korreferent = /ˈkɔʁefeˌʁɛnt/
kosekans = /ˈkoːzekans/
kosmetikum = /kɔsˈmeːtikʊm/
kotangens = /ˈkoːtaŋɡɛns/
kotau = /koˈtaʊ̯/
kotillon = /ˈkɔtɪljɔ̃/
krambambuli = /kʁamˈbambuli/
kraweel = /kʁaˈveːl/
kristallin = /kʁɪstaˈliːn/
kruzitürken = /kʁut͡siˈtʏʁkən/
kürass = /ˈkyːʁas/
kuvertür = /kuvɛʁˈtyːʁ/
kybele = /ˈkyːbele/
kyrie = /ˈkyːʁie/
kyrieleis = /kyʁieˈlaɪ̯s/
laizismus = /laiˈt͡sɪsmʊs/
laizist = /laiˈt͡sɪst/
laizistisch = /laiˈt͡sɪstɪʃ/
landammann = /ˈlantˌʔaman/
laokoon = /laˈoːkoɔn/
larmoyant = /laʁmo̯aˈjant/
larmoyanz = /laʁmo̯aˈjant͡s/
latifundium = /latiˈfʊndi̯ʊm/
latwerg = /latˈvɛʁɡ/
laxans = /ˈlaksans/
lebewohl = /leːbəˈvoːl/
lethe = /ˈleːte/
leviathan = /leˈvi̯aːtan/
lidocain = /lidokaˈiːn/
ligroin = /liɡʁoˈiːn/
linoleum = /liˈnoːleʊm/
logarithmen = /loɡaˈʁɪtmən/
logarithmisch = /loɡaˈʁɪtmɪʃ/
logarithmus = /loɡaˈʁɪtmʊs/
Lokativ = /ˈloːkatiːv/
lutein = /luteˈiːn/
macchi = /ˈmaki̯/
machismo = /maˈt͡ʃɪsmo/
madrasa = /ˈmadʁaza/
mafios = /maˈfi̯oːz/
magnifikat = /maˈɡniːfikat/
magyar = /maˈdjaːʁ/
maleachi = /maleˈaxi/
maleinsäur = /maleˈiːnˌzɔɪ̯ʁ/
malleus = /ˈmaleʊs/
manitu = /ˈmaːnitu/
maraschino = /maʁasˈkiːno/
marketender = /maʁkəˈtɛndəʁ/
maroquin = /maʁoˈkɛ̃ː/
massai = /maˈsaɪ̯/
matjes = /ˈmatjəs/
matrilinear = /matʁilineˈaːʁ/
matrjoschka = /matʁiˈɔʃka/
matroschka = /maˈtʁɔʃka/
mauve = /moːf/
mediceer = /mediˈt͡seːəʁ/
medikus = /ˈmeːdikʊs/
meierei = /maɪ̯əˈʁaɪ̯/
melodrama = /meloˈdʁaːma/
melpomene = /mɛlˈpoːmene/
menhir = /ˈmɛnhiːʁ/
menschewik = /mɛnʃeˈvɪk/
mephistopheles = /mefɪsˈtoːfelɛs/
meristem = /meʁiˈsteːm/
merozoit = /meʁot͡soˈiːt/
mesalliance = /mezaˈli̯ɑ̃ːs/
metazoon = /metaˈt͡soːɔn/
methusalem = /meˈtuːzalɛm/
midgard = /ˈmɪtɡaʁt/
mihrab = /mɪçˈʁaːp/
mischna = /mɪʃˈnaː/
mischpoch = /mɪʃˈpoːx/
mischpok = /mɪʃˈpoːk/
miserer = /mizeˈʁeːʁ/
mizar = /ˈmiːt͡saʁ/
modulo = /ˈmoːdulo/
monitum = /ˈmoːnitʊm/
monopteros = /moˈnɔpteʁɔs/
moritat = /ˈmoːʁitaːt/
mozarteum = /mot͡saʁˈteːʊm/
muckefuck = /ˈmʊkəfʊk/
müesli = /ˈmyːɛsli/
mufflon = /ˈmʊflɔn/
musikus = /ˈmuːzikʊs/
mykorrhiza = /mykɔˈʁiːt͡sa/
nackedei = /ˈnakədaɪ̯/
nargileh = /naʁɡiˈleː/
narretei = /naʁəˈtaɪ̯/
narwal = /ˈnaːʁˌvaːl/
nausikaa = /naʊ̯ˈziːkaa/
nehemia = /neheˈmiːa/
nereid = /neʁeˈiːd/
netiquett = /netiˈkɛt/
niobe = /ˈniːobe/
nocturne = /nɔkˈtʏʁn/
noisette = /no̯aˈzɛt/
nonplusultra = /nɔnplʊsˈʔʊltʁa/
nonsens = /ˈnɔnzɛns/
notaben = /notaˈbeːn/
novocain = /novokaˈiːn/
nucleus nukleus = /ˈnuːkleʊs/
nukleas = /nukleˈaːz/
nuklein = /nukleˈiːn/
nukleolus = /nuˈkleːolʊs/
obligo = /ˈoːbliɡo/
odeon = /oˈdeːɔn/
ojemine = /oˈjeːmine/
olein = /oleˈiːn/
olympionik = /olʏmpi̯oˈniːk/
ophikleid = /ofikleˈiːd/
Optativ = /ˈɔptatiːv/
orchestrion = /ɔʁˈçɛstʁi̯ɔn/
ostensiv = /ɔstɛnˈziːv/
oxidans = /ˈɔksidans/
palatschink = /palaˈt͡ʃɪŋk/
pallasch = /ˈpalaʃ/
pallawatsch = /ˈpalavat͡ʃ/
pampelmus = /pampəlˈmuːz/
pankration = /panˈkʁaːti̯ɔn/
pankreas = /ˈpankʁeas/
papain = /papaˈiːn/
papperlapapp = /papəʁlaˈpap/
paradeiser = /paʁaˈdaɪ̯zəʁ/
parergon = /paˈʁɛʁɡɔn/
parsec = /paʁˈzɛk/
pasiphae = /paˈziːfae/
patchouli patschuli = /ˈpat͡ʃuli/
paternoster = /patəʁˈnɔstəʁ/
patiens = /ˈpaːt͡si̯ɛns/
patrilinear = /patʁilineˈaːʁ/
patrizier = /paˈtʁiːt͡si̯əʁ/
pawlatsch = /paˈvlaːt͡ʃ/
pemmikan = /ˈpɛmikaːn/
pentateuch = /pɛntaˈtɔɪ̯ç/
perianth = /peʁiˈant/
perihel = /peʁiˈheːl/
periost = /peʁiˈʔɔst/
peripteros = /peˈʁɪpteʁɔs/
perpetuum = /pɛʁˈpeːtuʊm/
perseid = /pɛʁzeˈiːd/
persenning = /pɛʁˈzɛnɪŋ/
persephone = /pɛʁˈzeːfone/
peschmerga = /pɛʃˈmɛʁɡa/
pharmakopöe = /faʁmakoˈpøː/
phenolphthalein = /fenolftaleˈiːn/
philodendron = /filoˈdɛndʁɔn/
philosophem = /filozoˈfeːm/
phloem = /floˈeːm/
phönizier = /føˈniːt͡si̯əʁ/
physalis = /ˈfyːzalɪs/
physikum = /ˈfyːzikʊm/
pieta = /pieˈtaː/
pietät = /pieˈtɛːt/
pietismus = /pieˈtɪsmʊs/
pietist = /pieˈtɪst/
pietistisch = /pieˈtɪstɪʃ/
pilaw = /piˈlaf/
pipapo = /pipaˈpoː/
pleistozän = /plaɪ̯stoˈt͡sɛːn/
plemplem = /plɛmˈplɛm/
pneumothorax = /pnɔɪ̯moˈtoːʁaks/
podagra = /ˈpoːdaɡʁa/
polonäs = /poloˈnɛːz/
polyen = /polyˈeːn/
popanz = /ˈpoːpant͡s/
porree = /ˈpɔʁe/
portulak = /ˈpɔʁtulak/
posterior = /pɔsteˈʁi̯oːʁ/
poulet = /ˈpule/
powidl = /ˈpoːvɪdəl/
präsens = /ˈpʁɛːzɛns/
praxiteles = /pʁaˈksiːtelɛs/
primiz = /pʁiˈmiːt͡s/
privatim = /pʁiˈvaːtɪm/
procain prokain = /pʁokaˈiːn/
procedere prozedere = /pʁoˈt͡seːdeʁe/
profos = /pʁoˈfoːz/
prokyon = /ˈpʁoːkyɔn/
Prolativ = /ˈpʁoːlatiːv/
pronaos = /ˈpʁoːnaɔs/
propstei = /pʁoːpsˈtaɪ̯/
Prosekutiv = /ˈpʁoːzekutiːv/
protozoen = /pʁotoˈt͡soːən/
ptolemaios = /ptoleˈmaɪ̯ɔs/
pueblo = /ˈpu̯eːblo/
pueril = /pueˈʁiːl/
puerperium = /puɛʁˈpeːʁi̯ʊm/
puszta = /ˈpʊsta/
pygmalion = /pʏɡˈmaːli̯ɔn/
pythagoreer = /pytaɡoˈʁeːəʁ/
quadrill = /kaˈdʁɪlj/
quasimodogeniti = /kvazimodoˈɡeːniti/
quatember = /kvaˈtɛmbəʁ/
quetzal = /kɛˈt͡sal/
quinquagesima = /kvɪŋkvaˈɡeːzima/
quodlibet = /ˈkvɔtlibɛt/
rabatz = /ʁaˈbat͡s/
reagens = /ʁeˈaːɡɛns/
realgar = /ʁeˈalɡaʁ/
redout = /ʁeˈduːt/
regest = /ʁeˈɡɛst/
reinkarnat = /ʁeɪnkaʁˈnaːt/
relaxans = /ʁeˈlaksans/
reminiszere = /ʁemiˈnɪst͡seʁe/
reneklod = /ʁeːnəˈkloːd/
residuum = /ʁeˈziːduʊm/
retroflex = /ʁetʁoˈflɛks/
rhododendron = /ʁodoˈdɛndʁɔn/
robinsonad = /ʁobɪnzoˈnaːd/
roentgenium = /ʁœntˈɡeːni̯ʊm/
rosazea = /ʁoˈzaːt͡sea/
rüebli = /ˈʁyːəbli/
sacharja = /zaˈxaʁja/
sackerlot = /zakəʁˈloːt/
saffian = /ˈzafi̯aːn/
sandhi = /ˈzandi/
sansculott = /sɑ̃skyˈlɔt/
sapiens = /ˈzaːpi̯ɛns/
sapperlot = /zapəʁˈloːt/
sapperment = /zapəʁˈmɛnt/
sapphisch = /ˈzap͡fɪʃ/
sappho = /ˈzap͡fo/
saraband = /zaʁaˈband/
sardonyx = /zaʁˈdoːnʏks/
satanas = /ˈzaːtanas/
schabbat = /ʃaˈbat/
schammes = /ˈʃaməs/
scharlatan = /ˈʃaʁlatan/
schartek = /ʃaʁˈteːk/
scheherazad = /ʃeheʁaˈzaːd/
schibboleth = /ʃɪˈboːlɛt/
schlafittchen = /ʃlaˈfɪtçən/
schlemihl = /ʃleˈmiːl/
schlendrian = /ˈʃlɛndʁiaːn/
schoah shoa shoah = /ʃoˈaː/
scirocco = /ʃiˈʁɔko/
seiwal = /ˈzaɪ̯ˌvaːl/
sekans = /ˈzeːkans/
semele = /ˈzeːmele/
semideponens = /zemideˈpoːnɛns/
semikolon = /zemiˈkoːlɔn/
septim = /zɛpˈtiːm/
septuagesima = /zɛptuaˈɡeːzima/
seraphim = /ˈzeːʁafiːm/
serval = /ˈzɛʁval/
sexagesima = /zɛksaˈɡeːzima/
simile = /ˈziːmile/
simsalabim = /zɪmzalaˈbɪm/
singhales = /zɪŋɡaˈleːz/
sisal = /ˈziːzal/
solidus = /ˈzoːlidʊs/
solvens = /ˈzɔlvɛns/
soutache = /zuˈtaʃ/
Soziativ = /ˈzoːt͡si̯atiːv/
spinnaker = /ˈʃpɪnakəʁ/
spodumen = /ʃpoduˈmeːn/
spondeus = /ʃpɔnˈdeːʊs/
sporozoit = /ʃpoʁot͡soˈiːt/
springinsfeld = /ˈʃpʁɪŋʔɪnsˌfɛlt/
staffag = /ʃtaˈfaːʒ/
stamperl = /ˈʃtampəʁl/
stanitzl = /ʃtaˈnɪt͡səl/
starostei = /ʃtaʁɔsˈtaɪ̯/
stibitz = /ʃtiˈbɪt͡s/
stimulans = /ˈʃtiːmulans/
stöchiometrie = /ʃtøçi̯omeˈtʁiː/
styropor = /ʃtyʁoˈpoːʁ/
suad = /ˈzu̯aːd/
Sublativ = /ˈzʊplatiːv/
succinat = /zʊkt͡siˈnaːt/
sueb = /ˈzu̯eːb/
sukkot = /zʊˈkɔt/
sulfonamid = /zʊlfonaˈmiːd/
sumerer = /zuˈmeːʁəʁ/
Superessiv = /ˈzuːpəʁʔɛsiːv/
superior = /zupeˈʁi̯oːʁ/
symposion = /zʏmˈpoːzi̯ɔn/
synchrotron = /ˈzʏnkʁotʁoːn/
synekdoche = /zyˈnɛkdɔxe/
syrakus = /zyʁaˈkuːz/
tagetes = /taˈɡeːtɛs/
takelag = /takəˈlaːʒ/
talj = /ˈtalj/
tambour = /ˈtambuːʁ/
tambourin = /tɑ̃buˈʁɛ̃ː/
tandem = /ˈtandɛm/
tangens = /ˈtaŋɡɛns/
tantiem = /tanˈti̯eːm/
tarot = /taˈʁoː/
tatarei = /tataˈʁaɪ̯/
tatütata = /tatyːtaˈtaː/
technikum = /ˈtɛçnikʊm/
techtelmechtel = /tɛçtəlˈmɛçtəl/
temenos = /ˈteːmenɔs/
terpsichore = /tɛʁˈpsiːçoʁe/
testimonium = /tɛstiˈmoːni̯ʊm/
tethys = /ˈteːtʏs/
tracheid = /tʁaxeˈiːd/
transfix = /ˈtʁansfɪks/
Translativ = /ˈtʁanslatiːv/
triag = /tʁiˈaːʒ/
triangel = /ˈtʁiːaŋəl/
triennal = /tʁiɛˈnaːl/
triennium = /tʁiˈɛni̯ʊm/
trikotag = /tʁikoˈtaːʒ/
trimenon = /tʁiˈmeːnɔn/
trochäus = /tʁɔˈxɛːʊs/
troika = /ˈtʁɔɪ̯ka/
tschechoslowak = /t͡ʃɛçosloˈvaːk/
tuareg = /ˈtuːaʁɛk/
udmurt = /ʊtˈmʊʁt/
undezim = /ʊnˈdeːt͡sim/
unflat = /ˈʊnˌflaːt/
unflätig = /ˈʊnˌflɛːtɪɡ/
universali = /univɛʁˈzaːli̯/
uriel = /ˈuːʁi̯eːl/
vertex = /ˈvɛʁtɛks/
vibraphon = /vibʁaˈfoːn/
vogerl = /ˈfoːɡəʁl/
vöglein = /ˈføːɡlaɪ̯n/
vogtei = /foːkˈtaɪ̯/
Vokativ = /ˈvoːkatiːv/
volapük = /volaˈpyːk/
vortex = /ˈvɔʁtɛks/
walhall = /ˈvalhal/
wiedehopf = /ˈviːdəˌhɔp͡f/
wischnu = /ˈvɪʃnu/
wrigg = /vʁɪɡ/
wüstenei = /vyːstəˈnaɪ̯/
yggdrasil = /ˈʏkdʁazɪl/
zaddik = /t͡saˈdiːk/
zarewitsch = /t͡saˈʁeːvɪt͡ʃ/
zebaot = /ˈt͡seːbaɔt/
zephir = /ˈt͡seːfiːʁ/
zerebrum = /ˈt͡seːʁebʁʊm/
zervix = /ˈt͡sɛʁvɪks/
zierat = /ˈt͡siːʁaːt/
zisterzienser = /t͡sɪstɛʁˈt͡si̯ɛnzəʁ/
zoonos = /t͡sooˈnoːz/
zooxanthell = /t͡sooksanˈtɛl/
zores = /ˈt͡soːʁəs/
zoroastrier = /t͡soʁoˈastʁi̯əʁ/
zyankali = /t͡syaːnˈkaːli/
zyklotron = /ˈt͡syːklotʁoːn/

[on_last +long_vowel]
präjudiz
