// Places and peoples, where a guess would go wrong or a compound needs them.

// Stressed on the first syllable
[+place_name]
Erlangen bludenz stendal goslar isar wetzlar fritzlar erding freising pasing schwabing straubing wedding dingolfing
plattling tutzing ottakring minden herford celle zossen emden altena ehingen ratingen dillingen kitzingen meiningen
bissingen überlingen tuttlingen nassau passau dessau zittau gronau lindau landau spandau ilmenau dachau aarau braunau
torgau aargau thurgau breisgau jemen niger ghana mali togo kongo tonga nauru laos burma birma bali kreta malta zypern
korfu rhodos samos lesbos naxos delphi sparta troja babel mekka mossul basra doha tunis dakar lagos accra lima rio
dallas kansas memphis riga wilna tallinn minsk zagreb tiflis krakau lemberg posen brünn pilsen bozen nizza pisa parma
[on_antepenult +place_name]
altona genua padua mantua capua rimini tripolis gallipoli akropolis persepolis ithaka attika america africa canada
mexico ottawa marathon babylon pergamon ephesus ninive ararat
[on_penult +place_name]
alabama atlanta colorado dakota indiana minnesota nebraska oklahoma carolina sacramento orlando alberta manitoba ontario
columbia philadelphia mississippi honolulu bahamas barbados bermuda grenada dominica antigua aruba guyana caracas
brasilia montevideo tegucigalpa acapulco amazonas orinoko atacama titicaca botswana burundi burkina eritrea gambia
liberia namibia sambia simbabwe lesotho malawi madagaskar mauritius komoren kampala nairobi kigali lusaka luanda
pretoria kinshasa mombasa casablanca alexandria timbuktu kilimandscharo serengeti kalahari sambesi kambodscha jakarta
kalkutta osaka nagasaki yokohama malediven philippinen samoa tahiti vanuatu tuvalu aleppo antalya medina galiläa judäa
samaria odessa tirana valletta ljubljana bratislava montenegro herzegowina karpaten pyrenäen vogesen dolomiten apenninen
abruzzen sudeten masuren balearen kanaren azoren antillen kykladen hebriden kordilleren molukken teneriffa ibiza
valencia pamplona saragossa navarra palermo messina catania ancona ferrara sorrento locarno lugano bellinzona ascona
thessaloniki saloniki olympia mykene kamtschatka antwerpen ardennen kiribati
[on_last +place_name]
benin oman katar bhutan mosambik beirut amman islamabad taschkent samarkand eriwan jerewan kasan nowosibirsk wladiwostok
murmansk smolensk lugansk luhansk donezk ural altai tessin meran piemont korinth olymp peloponnes brabant eutin templin
neuruppin ruppin köslin küstrin demmin genthin malchin marzahn tarent kurdistan turkestan madagass monegass guatemaltek
aztek tadschik turkmen kirgis tschetschen abchas osset wallon irokes beduin sarazen langobard alemann teuton hugenott
etrusk tamil bengal nepales taiwanes senegales burmes maltes
[on_penult +sounded_ie +place_name]
abchasien abessinien apulien aragonien assyrien asturien babylonien bessarabien dalmatien galicien galizien gallien
germanien iberien illyrien istrien kalabrien kampanien karelien kastilien kirgisien ligurien lydien melanesien
mikronesien nubien numidien ossetien phönizien phrygien thessalien thrakien transnistrien transsilvanien umbrien
venetien wallonien kappadokien kaledonien amazonien mandschurien
[+place_name]
// Germany
aschaffenburg = /aˈʃafən=bʊʁɡ/
amberg = /ˈam=bɛʁɡ/
andernach = /ˈandɐnax/
backnang = /ˈbaknaŋ/
berchtesgaden = /bɛʁçtəsˈɡaːdən/
bernau = /bɛʁˈnaʊ̯/
bocholt = /ˈbɔxɔlt/
borkum = /ˈbɔʁkʊm/
bottrop = /ˈbɔtʁɔp/
bruchsal = /ˈbʁʊxzaːl/
buxtehude = /bʊkstəˈhuːdə/
calw = /kalv/
castrop = /ˈkastʁɔp/
cham = /kaːm/
chiemgau = /ˈkiːm=ɡaʊ̯/
coburg = /ˈkoː=bʊʁɡ/
cochem = /ˈkɔxəm/
coesfeld = /ˈkoːs=fɛld/
cuxhaven = /kʊksˈhaːfən/
bremerhaven = /bʁeːmɐˈhaːfən/
dahlem = /ˈdaːlɛm/
detmold = /ˈdɛtmɔld/
diepholz = /ˈdiːp=hɔlt͡s/
dinslaken = /ˈdɪns=laːkən/
donaueschingen = /doːnaʊ̯ˈɛʃɪŋən/
eisenach = /ˈaɪ̯zənax/
erbach = /ˈɛʁ=bax/
euskirchen = /ˈɔɪ̯s=kɪʁçən/
fehmarn = /ˈfeːmaʁn/
friedrichshafen = /ˈfʁiːdʁɪçs=haːfən/
garmisch = /ˈɡaʁmɪʃ/
gelsenkirchen = /ɡɛlzənˈkɪʁçən/
gera = /ˈɡeːʁa/
gießen giessen = /ˈɡiːsən/
gifhorn = /ˈɡɪf=hɔʁn/
gladbach = /ˈɡlat=bax/
gladbeck = /ˈɡlat=bɛk/
gotha = /ˈɡoːta/
grevenbroich = /ɡʁeːvənˈbʁoːx/
gütersloh = /ˈɡyːtɐs=loː/
harburg = /ˈhaʁ=bʊʁɡ/
hildesheim = /ˈhɪldəs=haɪ̯m/
hiddensee = /ˈhɪdən=zeː/
hoyerswerda = /hɔɪ̯ɐsˈvɛʁda/
husum = /ˈhuːzʊm/
ingolstadt = /ˈɪŋɡɔl=ʃtat/
iserlohn = /iːzɐˈloːn/
itzehoe = /ɪt͡səˈhoː/
jever = /ˈjeːfəʁ/
juist = /jyːst/
kevelaer = /ˈkeːvəlaːʁ/
kleve = /ˈkleːvə/
koblenz = /ˈkoːblɛnt͡s/
köpenick = /ˈkøːpənɪk/
ludwigshafen = /ˈluːtvɪçs=haːfən/
lübbecke = /ˈlʏbəkə/
marburg = /ˈmaːʁ=bʊʁɡ/
moabit = /moaˈbiːt/
moers = /møːʁs/
mönchengladbach = /mœnçənˈɡlatbax/
montabaur = /ˈmɔntabaʊ̯əʁ/
neandertal = /neˈandɐ=taːl/
neubrandenburg = /nɔɪ̯ˈbʁandən=bʊʁɡ/
neukölln = /nɔɪ̯ˈkœln/
neumünster = /nɔɪ̯ˈmʏnstəʁ/
neuwied = /nɔɪ̯ˈviːd/
nienburg = /ˈniːn=bʊʁɡ/
norderney = /nɔʁdɐˈnaɪ̯/
nordhausen = /ˈnɔʁt=haʊ̯zən/
nürburg = /ˈnyːʁ=bʊʁɡ/
oberhausen = /ˈoːbɐ=haʊ̯zən/
oberammergau = /oːbɐˈamɐ=ɡaʊ̯/
oberursel = /oːbɐˈʊʁzəl/
oeynhausen = /ˈøːn=haʊ̯zən/
oldenburg = /ˈɔldən=bʊʁɡ/
opladen = /ˈɔp=laːdən/
pankow = /ˈpaŋko/
partenkirchen = /paʁtənˈkɪʁçən/
ravensburg = /ˈʁaːvəns=bʊʁɡ/
remagen = /ˈʁeːmaːɡən/
rudolstadt = /ˈʁuːdɔl=ʃtat/
saarlouis = /zaːɐ̯ˈlʊi/
salzgitter = /zalt͡sˈɡɪtəʁ/
schmalkalden = /ʃmalˈkaldən/
siebenbürg = /ziːbənˈbʏʁɡ/
soest = /zoːst/
speyer = /ˈʃpaɪ̯əʁ/
steglitz = /ˈʃteːɡlɪt͡s/
stralsund = /ˈʃtʁaːl=zʊnd/
straelen = /ˈʃtʁaːlən/
tegernsee = /ˈteːɡɐn=zeː/
troisdorf = /ˈtʁoːs=dɔʁf/
uelzen = /ˈʏlt͡sən/
uerdingen = /ˈyːʁdɪŋən/
usedom = /ˈuːzədɔm/
vaihingen = /ˈfaɪ̯ɪŋən/
vechta = /ˈfɛçta/
velbert = /ˈfɛlbəʁt/
verden = /ˈfeːʁdən/
viersen = /ˈfiːʁzən/
villingen = /ˈfɪlɪŋən/
vogtland = /ˈfoːkt=land/
völklingen = /ˈfœlklɪŋən/
wismar = /ˈvɪsmaʁ/
worms = /vɔʁms/
xanten = /ˈksantən/
zweibrücken = /ˈt͡svaɪ̯=bʁʏkən/
ostfries = /ɔstˈfʁiːz/
ostfal = /ɔstˈfaːl/
ostfäl = /ɔstˈfɛːl/
hunsrück = /ˈhʊns=ʁʏk/
spessart = /ˈʃpɛsaʁt/
vorpommern = /ˈfoːʁ=pɔməʁn/
teutoburg = /ˈtɔɪ̯to=bʊʁɡ/
reeperbahn = /ˈʁeːpɐ=baːn/
sanssouci = /ˈsɑ̃ːsusi/
charlottenburg = /ʃaʁˈlɔtən=bʊʁɡ/
oranienburg = /oˈʁaːni̯ən=bʊʁɡ/
// Austria and Switzerland
bregenz = /ˈbʁeːɡɛnt͡s/
amstetten = /amˈʃtɛtən/
appenzell = /apənˈt͡sɛl/
arlberg = /ˈaʁl=bɛʁɡ/
vorarlberg = /ˈfoːʁ=aʁl=bɛʁɡ/
burgenland = /ˈbʊʁɡən=land/
chur = /kuːʁ/
davos = /daˈfoːs/
glarus = /ˈɡlaːʁʊs/
graubünd = /ɡʁaʊ̯ˈbʏnd/
graubünden = /ɡʁaʊ̯ˈbʏndən/
interlaken = /ˈɪntɐ=lakən/
ischgl = /ˈɪʃɡəl/
kitzbühel = /ˈkɪt͡s=byːəl/
kufstein = /ˈkʊf=ʃtaɪ̯n/
leoben = /leˈoːbən/
lienz = /ˈliːɛnt͡s/
mödling = /ˈmøːdlɪŋ/
schwyz = /ʃviːt͡s/
solothurn = /ˈzoːlotʊʁn/
steiermark = /ˈʃtaɪ̯ɐ=maʁk/
steyr = /ˈʃtaɪ̯əʁ/
südtirol = /ˈzyːt=tiʁoːl/
vaduz = /faˈdʊt͡s/
villach = /ˈfɪlax/
waadt = /vaːt/
wallis = /ˈvalɪs/
winterthur = /ˈvɪntɐtuːʁ/
zermatt = /t͡sɛʁˈmat/
gotthard = /ˈɡɔthaʁd/
matterhorn = /ˈmatɐ=hɔʁn/
engadin = /ˈɛŋɡadiːn/
schönbrunn = /ʃøːnˈbʁʊn/
wachau = /vaˈxaʊ̯/
gmunden = /ˈɡmʊndən/
friaul = /fʁiˈaʊ̯l/
triest = /tʁiˈɛst/
trient = /tʁiˈɛnt/
// The rest of Europe
ägäis = /ɛˈɡɛːɪs/
adria = /ˈaːdʁia/
algarve = /alˈɡaʁvə/
belfast = /ˈbɛlfaːst/
benelux = /ˈbeːnelʊks/
biarritz = /bi̯aˈʁɪt͡s/
bosporus = /ˈbɔspoʁʊs/
bukarest = /ˈbuːkaʁɛst/
burgund = /bʊʁˈɡʊnd/
charkiw = /ˈxaʁkɪf/
charkow = /ˈxaʁkɔf/
córdoba cordoba = /ˈkɔʁdoba/
dnjepr = /ˈdnjɛpəʁ/
donbass = /ˈdɔnbas/
dubrovnik = /duˈbʁɔvnɪk/
eindhoven = /ˈaɪ̯nt=hoːfən/
färöer = /fɛˈʁøːəʁ/
gardasee = /ˈɡaʁda=zeː/
gent = /ɡɛnt/
göteborg = /ˈjøːtəbɔʁɡ/
groningen = /ˈɡʁoːnɪŋən/
haag = /haːɡ/
kaliningrad = /kaˈliːninɡʁaːd/
leningrad = /ˈleːninɡʁaːd/
stalingrad = /ˈʃtaːlinɡʁaːd/
wolgograd = /ˈvɔlɡoɡʁaːd/
kreml = /ˈkʁeːməl/
krim = /kʁɪm/
lombardei = /lɔmbaʁˈdaɪ̯/
maastricht = /ˈmaːstʁɪçt/
madeira = /maˈdeːʁa/
maribor = /ˈmaːʁibɔʁ/
mariupol = /maˈʁi̯uːpɔl/
menorca = /meˈnɔʁka/
milano = /miˈlaːno/
normandie = /nɔʁmanˈdiː/
nikosia = /nikoˈziːa/
piräus = /piˈʁɛːʊs/
pompeji = /pɔmˈpeːji/
reykjavik = /ˈʁaɪ̯kjaviːk/
riviera = /ʁiˈvi̯eːʁa/
rotterdam = /ʁɔtɐˈdam/
savoyen = /zaˈvɔɪ̯ən/
sewastopol = /zeˈvastopɔl/
skagerrak = /ˈskaːɡəʁak/
kattegat = /ˈkatəɡat/
skopje = /ˈskɔpjə/
sofia = /ˈzɔfi̯a/
sotschi = /ˈzɔt͡ʃi/
stockholm = /ˈʃtɔk=hɔlm/
straßburg strassburg = /ˈʃtʁaːs=bʊʁɡ/
tschernobyl = /t͡ʃɛʁˈnoːbʏl/
utrecht = /ˈuːtʁɛçt/
vatikan = /vatiˈkaːn/
vesuv = /veˈzuːv/
ätna = /ˈɛːtna/
vilnius = /ˈvɪlni̯ʊs/
waterloo = /ˈvaːtɐlo/
ukrainer = /ukʁaˈiːnəʁ/
lothring = /ˈloːtʁɪŋ/
walachei = /valaˈxaɪ̯/
moldau = /ˈmɔldaʊ̯/
wolga = /ˈvɔlɡa/
themse = /ˈtɛmzə/
tiber = /ˈtiːbəʁ/
karthag = /kaʁˈtaːɡ/
karthago = /kaʁˈtaːɡo/
byzanz = /byˈt͡sant͡s/
konstantinopel = /kɔnstantiˈnoːpəl/
kosovar = /kozoˈvaːʁ/
zypriot = /t͡sypʁiˈoːt/
// Asia
aserbaidschan = /azɛʁbaɪ̯ˈd͡ʒaːn/
bahrain = /baˈʁaɪ̯n/
baikal = /ˈbaɪ̯kal/
bangkok = /ˈbaŋkɔk/
bangladesch = /baŋɡlaˈdɛʃ/
bethlehem = /ˈbeːtlehɛm/
bombay = /ˈbɔmbe/
borneo = /ˈbɔʁneo/
brunei = /ˈbʁuːnaɪ̯/
ceylon = /ˈt͡saɪ̯lɔn/
delhi = /ˈdeːli/
euphrat = /ˈɔɪ̯fʁat/
fidschi = /ˈfɪd͡ʒi/
fukushima = /fukuˈʃiːma/
ganges = /ˈɡaŋɡɛs/
golan = /ɡoˈlaːn/
hanoi = /haˈnɔɪ̯/
hebron = /ˈheːbʁɔn/
hindukusch = /hɪnduˈkʊʃ/
hiroshima hiroschima = /hiʁoˈʃiːma/
isfahan = /ɪsfaˈhaːn/
izmir = /ˈɪsmiːʁ/
jangtse = /ˈjaŋt͡se/
jericho = /ˈjeːʁɪço/
jordan = /ˈjɔʁdan/
kabul = /ˈkaːbʊl/
kanaan = /ˈkaːnaan/
karatschi = /kaˈʁaːt͡ʃi/
kaschmir = /ˈkaʃmiːʁ/
kasachstan = /ˈkaːzaxstaːn/
kathmandu = /katmanˈduː/
kirgisistan = /kɪʁˈɡiːzɪstaːn/
kyoto kioto = /ˈki̯oːto/
lumpur = /ˈlʊmpʊʁ/
macau macao = /maˈkaʊ̯/
malaysia = /maˈlaɪ̯zi̯a/
malaysisch = /maˈlaɪ̯zɪʃ/
malaysier = /maˈlaɪ̯zi̯əʁ/
malai = /maˈlaɪ̯/
mandschurei = /mand͡ʒuˈʁaɪ̯/
mekong = /ˈmeːkɔŋ/
mumbai = /ˈmʊmbaɪ̯/
myanmar = /ˈmi̯anmaːʁ/
nanking = /ˈnaŋkɪŋ/
nazareth = /ˈnaːt͡saʁɛt/
pakistan = /ˈpaːkɪstaːn/
pjöngjang = /pjœŋˈjaŋ/
ramallah = /ʁaˈmala/
saigon = /ˈzaɪ̯ɡɔn/
sinai = /ˈziːnai/
tadschikistan = /taˈd͡ʒiːkɪstaːn/
taipeh = /taɪ̯ˈpeː/
taiwan = /ˈtaɪ̯van/
tigris = /ˈtiːɡʁɪs/
timor = /ˈtiːmoːʁ/
tokyo = /ˈtoːki̯o/
turkmenistan = /tʊʁkˈmeːnɪstaːn/
usbekistan = /ʊsˈbeːkɪstaːn/
belutschistan = /beˈluːt͡ʃɪstaːn/
hindustan = /ˈhɪndʊstaːn/
wuhan = /ˈvuːhan/
aviv = /aˈviːv/
dhabi = /ˈdaːbi/
uigur = /uiˈɡuːʁ/
tibetisch = /tiˈbeːtɪʃ/
tibeter = /tiˈbeːtəʁ/
lanka = /ˈlaŋka/
sri = /sʁiː/
saudi = /ˈzaʊ̯di/
jemenit = /jemeˈniːt/
israeli = /ɪsʁaˈeːli/
palästina = /palɛsˈtiːna/
// Africa
abeba = /ˈaːbeba/
algier = /ˈalʒiːʁ/
dschibuti = /d͡ʒiˈbuːti/
guinea = /ɡiˈneːa/
ivor = /iˈvoːʁ/
johannesburg = /joˈhanəs=bʊʁɡ/
kapverd = /kapˈvɛʁd/
khartum = /ˈkaʁtʊm/
libyer = /ˈliːbyəʁ/
maghreb = /ˈmaɡʁɛb/
marrakesch = /maʁaˈkɛʃ/
mogadischu = /moɡaˈdɪʃu/
nil = /niːl/
ouagadougou = /vaɡaˈduːɡu/
ruand = /ʁuˈand/
sahel = /zaˈheːl/
senegal = /ˈzeːneɡal/
seychellen = /zeˈʃɛlən/
sierra = /ˈzi̯ɛʁa/
suez = /ˈzuːɛs/
tanger = /ˈtaŋəʁ/
tansania = /tanzaˈniːa/
tschad = /t͡ʃad/
windhoek = /ˈvɪnt=hʊk/
zaire = /zaˈiːʁ/
sansibar = /ˈzanzibaːʁ/
gizeh = /ˈɡiːze/
// America and Oceania
aires = /ˈaɪ̯ʁɛs/
buenos = /ˈbu̯eːnɔs/
belize = /beˈliːs/
chilen = /t͡ʃiˈleːn/
costa = /ˈkɔsta/
curaçao curacao = /kyʁaˈsaːo/
ecuadorian = /ekvadoˈʁi̯aːn/
galapagos = /ɡaˈlaːpaɡɔs/
guadeloupe = /ɡu̯adəˈluːp/
guam = /ɡu̯am/
guantanamo = /ɡu̯anˈtaːnamo/
guatemala = /ɡu̯ateˈmaːla/
honduras = /hɔnˈduːʁas/
janeiro = /ʒaˈneːʁo/
managua = /maˈnaːɡu̯a/
martinique = /maʁtiˈniːk/
niagara = /ni̯aˈɡaːʁa/
papua = /ˈpaːpua/
paraguay = /ˈpaːʁaɡu̯aɪ̯/
paz = /paːs/
puerto = /ˈpu̯ɛʁto/
quito = /ˈkiːto/
salvador = /zalvaˈdoːʁ/
santiago = /zanˈti̯aːɡo/
sao = /ˈzaːo/
surinam = /zuʁiˈnam/
trinidad = /ˈtʁɪnidad/
tobago = /toˈbaːɡo/
yucatán yucatan yukatan = /jukaˈtan/
francisco = /fʁanˈt͡sɪsko/
vegas = /ˈveːɡas/
antarktis = /antˈaʁktɪs/
grönland = /ˈɡʁøːn=land/
grönländ = /ˈɡʁøːn=lɛnd/
labrador = /labʁaˈdoːʁ/
maori = /maˈoːʁi/
inuit = /ˈɪnuit/
eskimo = /ˈɛskimo/
apache = /aˈpat͡ʃə/
sioux = /ˈziːʊks/
