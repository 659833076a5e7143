// Surnames, and persons of history and myth, where a guess would go wrong.

// Stressed on the first syllable
ahrens albers behrens evers rilke lemke henke wilke laschet nowak novak arendt kunert ebert lehmann orban assad eckert
kogler meier maier merkel scholz schröder adenauer brandt bismarck schiller kant hegel brecht kafka heine luther wulff
[on_penult]
obama fontane mandela kolumbus montessori pestalozzi picasso ronaldo zarathustra aphrodite athene apollo achilles
antonius augustinus galileo
[on_antepenult]
cicero sokrates herkules ödipus pythagoras aristoteles kopernikus kleopatra lazarus äolus tantalus sisyphus ikarus
tacitus äschylus dädalus spartakus penelope antigone
[]
// Germany, Austria and Switzerland
aigner = /ˈaɪ̯ɡnəʁ/
baerbock = /ˈbɛːʁ=bɔk/
baier = /ˈbaɪ̯əʁ/
bartsch = /baʁt͡ʃ/
beuys = /bɔɪ̯s/
boateng = /boaˈtɛŋ/
bouffier = /buˈfi̯eː/
dobrindt = /ˈdoːbʁɪnt/
fraunhofer = /ˈfʁaʊ̯n=hoːfəʁ/
gauland = /ˈɡaʊ̯=land/
gauß gauss = /ɡaʊ̯s/
habeck = /ˈhaːbɛk/
habermas = /ˈhaːbɐmaːs/
heidegger = /ˈhaɪ̯dɛɡəʁ/
heynckes = /ˈhaɪ̯ŋkəs/
humboldt = /ˈhʊmbɔlt/
kretschmer = /ˈkʁɛt͡ʃməʁ/
kretschmann = /ˈkʁɛt͡ʃman/
kroos = /kʁoːs/
lafontaine = /ˈlafɔntɛːn/
leibniz = /ˈlaɪ̯bnɪt͡s/
lessing = /ˈlɛsɪŋ/
maaßen maassen = /ˈmaːsən/
marquardt = /ˈmaʁkvaʁt/
mayer mayr meyer = /ˈmaɪ̯əʁ/
nahles = /ˈnaːləs/
özdemir = /ˈœsdemiːʁ/
özil = /ˈøːziːl/
planck = /plaŋk/
raiffeisen = /ˈʁaɪ̯f=aɪ̯zən/
reuter = /ˈʁɔɪ̯təʁ/
rummenigge = /ˈʁʊmənɪɡə/
sarrazin = /ˈzaʁat͡siːn/
schelling = /ˈʃɛlɪŋ/
schultz = /ʃʊlt͡s/
schumacher = /ˈʃuː=maxəʁ/
siebert = /ˈziːbəʁt/
seibert = /ˈzaɪ̯bəʁt/
schubert = /ˈʃuːbəʁt/
tucholsky = /tuˈxɔlski/
ulbricht = /ˈʊlbʁɪçt/
voigt = /foːkt/
vogt = /foːkt/
voß voss = /fɔs/
vogler = /ˈfoːɡləʁ/
vettel = /ˈfɛtəl/
virchow = /ˈfɪʁço/
werther = /ˈveːʁtəʁ/
wiegand = /ˈviːɡand/
wittgenstein = /ˈvɪtɡən=ʃtaɪ̯n/
hölderlin = /ˈhœldɐliːn/
mendelssohn = /ˈmɛndəls=zoːn/
bartholdy = /baʁˈtɔldi/
haydn = /ˈhaɪ̯dən/
händel = /ˈhɛndəl/
barbarossa = /baʁbaˈʁɔsa/
hohenzollern = /hoːənˈt͡sɔləʁn/
habsburg = /ˈhaːps=bʊʁɡ/
stoiber = /ˈʃtɔɪ̯bəʁ/
lauterbach = /ˈlaʊ̯tɐ=bax/
steinbrück = /ˈʃtaɪ̯n=bʁʏk/
delbrück = /ˈdɛl=bʁʏk/
pistorius = /pɪsˈtoːʁi̯ʊs/
thyssen = /ˈtʏsən/
kandinsky = /kanˈdɪnski/
kubicki = /kuˈbɪki/
gysi = /ˈɡiːzi/
ramelow = /ˈʁaməlo/
röntgen = /ˈʁœntɡən/
alzheimer = /ˈalt͡s=haɪ̯məʁ/
parkinson = /ˈpaʁkɪnzɔn/
litfaß = /ˈlɪtfas/
celsius = /ˈt͡sɛlzi̯ʊs/
fahrenheit = /ˈfaːʁənhaɪ̯t/
// Other countries
atatürk = /ataˈtʏʁk/
erdogan = /ˈɛʁdoaːn/
gündogan = /ˈɡʏndoaːn/
gorbatschow = /ˈɡɔʁbat͡ʃɔf/
chruschtschow = /ˈkʁʊʃt͡ʃɔf/
breschnew = /ˈbʁɛʃnɛf/
lawrow = /ˈlavʁɔf/
medwedew = /mɛtˈvjeːdɛf/
nawalny = /naˈvalni/
selenskyj selenski = /zeˈlɛnski/
lukaschenko = /lukaˈʃɛŋko/
klitschko = /ˈklɪt͡ʃko/
poroschenko = /poʁoˈʃɛŋko/
trotzki = /ˈtʁɔt͡ski/
tolstoi = /tɔlsˈtɔɪ̯/
dostojewski = /dɔstoˈjɛfski/
tschechow = /ˈt͡ʃɛxɔf/
tschaikowski tschaikowsky = /t͡ʃaɪ̯ˈkɔfski/
puschkin = /ˈpʊʃkiːn/
romanow = /ʁoˈmaːnɔf/
pawlow = /ˈpavlɔf/
kalaschnikow = /kaˈlaʃnɪkɔf/
molotow = /ˈmoːlotɔf/
orbán = /ˈɔʁbaːn/
tusk = /tʊsk/
walesa = /vaˈvɛnza/
dvorak = /ˈdvɔʁʒak/
liszt = /lɪst/
kovac = /ˈkoːvat͡ʃ/
netanjahu = /netanˈjaːhu/
arafat = /ˈaʁafat/
saddam = /zaˈdam/
hussein = /hʊˈsaɪ̯n/
gaddafi = /ɡaˈdaːfi/
gandhi = /ˈɡandi/
mao = /ˈmaːo/
xi = /ʃiː/
jinping = /d͡ʒɪnˈpɪŋ/
konfuzius = /kɔnˈfuːt͡si̯ʊs/
buddha = /ˈbʊda/
dalai = /ˈdaːlaɪ̯/
neymar = /nɛˈmaːʁ/
nadal = /naˈdaːl/
messi = /ˈmɛsi/
gogh = /ɡɔx/
rembrandt = /ˈʁɛmbʁant/
rubens = /ˈʁuːbəns/
ibsen = /ˈɪpsən/
andersen = /ˈandɐzən/
lindgren = /ˈlɪntɡʁeːn/
thunberg = /ˈtuːn=bɛʁɡ/
juncker = /ˈjʊŋkəʁ/
tsipras = /ˈt͡siːpʁas/
castro = /ˈkastʁo/
pinochet = /pinoˈt͡ʃɛt/
bolsonaro = /bɔlsoˈnaːʁo/
dalí dali = /daˈliː/
cervantes = /sɛʁˈvantɛs/
dante = /ˈdantə/
galilei = /ɡaliˈleːi/
verdi = /ˈvɛʁdi/
// Antiquity, myth and scripture
odysseus = /oˈdʏsɔɪ̯s/
prometheus = /pʁoˈmeːtɔɪ̯s/
orpheus = /ˈɔʁfɔɪ̯s/
poseidon = /poˈzaɪ̯dɔn/
demeter = /deˈmeːtəʁ/
apollon = /aˈpɔlɔn/
artemis = /ˈaʁtemɪs/
hercules = /ˈhɛʁkulɛs/
herakles = /ˈheːʁaklɛs/
dionysos = /ˈdi̯oːnyzɔs/
archimedes = /aʁçiˈmeːdɛs/
euklid = /ɔɪ̯ˈkliːd/
herodot = /heʁoˈdoːt/
sophokles = /ˈzoːfoklɛs/
euripides = /ɔɪ̯ˈʁiːpidɛs/
hippokrates = /hɪˈpoːkʁatɛs/
perikles = /ˈpeːʁiklɛs/
epikur = /epiˈkuːʁ/
ovid = /oˈviːd/
vergil = /vɛʁˈɡiːl/
horaz = /hoˈʁaːt͡s/
seneca = /ˈzeːneka/
nero = /ˈneːʁo/
pilatus = /piˈlaːtʊs/
herodes = /heˈʁoːdɛs/
goliath = /ˈɡoːli̯at/
kain = /kaɪ̯n/
moses = /ˈmoːzəs/
jesaja = /jeˈzaːja/
hiob = /ˈhiːɔb/
luzifer lucifer = /ˈluːt͡sifəʁ/
jupiter = /ˈjuːpitəʁ/
neptun = /nɛpˈtuːn/
merkur = /mɛʁˈkuːʁ/
saturn = /zaˈtʊʁn/
uranus = /ˈuːʁanʊs/
osiris = /oˈziːʁɪs/
ramses = /ˈʁamzɛs/
nofretete = /nofʁeˈteːtə/
gilgamesch = /ˈɡɪlɡamɛʃ/
attila = /ˈatila/
hamlet = /ˈhamlɛt/
othello = /oˈtɛlo/
mephisto = /meˈfɪsto/
asterix = /ˈastəʁɪks/
obelix = /ˈoːbelɪks/
pinocchio = /piˈnɔki̯o/
tarzan = /ˈtaʁt͡saːn/
dracula = /ˈdʁaːkula/
winnetou = /ˈvɪnətu/
parzival = /ˈpaʁt͡sifal/
lohengrin = /ˈloːənɡʁiːn/
nibelungen = /ˈniːbəlʊŋən/
walhalla = /valˈhala/
loreley lorelei = /loːʁəˈlaɪ̯/
// Others
goethe = /ˈɡøːtə/
beethoven = /ˈbeːt=hoːfən/
shakespeare = /ˈʃeːkspiːʁ/
napoleon = /naˈpoːleɔn/
cäsar caesar = /ˈt͡sɛːzaʁ/
nobel = /noˈbɛl/ cost 1
bush = /bʊʃ/
clinton = /ˈklɪntən/
trump = /tʁamp/ cost 3
putin = /ˈpuːtiːn/
lenin = /ˈleːniːn/
stalin = /ˈʃtaːliːn/
jelzin = /ˈjɛlt͡siːn/
darwin = /ˈdaʁviːn/
platon = /ˈplaːtɔn/
homer = /hoˈmeːʁ/
nietzsche = /ˈniːt͡ʃə/
hertz = /hɛʁt͡s/
disney = /ˈdɪsni/
schroeder = /ˈʃʁøːdəʁ/
yilmaz = /jɪlˈmas/
öztürk = /ˈœstʏʁk/
demir = /deˈmiːʁ/
yildiz = /jɪlˈdɪs/
yildirim = /jɪldiˈʁɪm/
sahin = /ʃaˈhiːn/
celik = /t͡ʃeˈlɪk/
aydin = /aɪ̯ˈdɪn/
arslan = /aʁsˈlan/
kaczynski = /kaˈt͡ʃɪnski/
szabo = /ˈsabo/
nagy = /nɔt͡ʃ/
milosevic = /miˈloːʃevɪt͡ʃ/
karadzic = /ˈkaʁad͡ʒɪt͡ʃ/
djokovic = /ˈd͡ʒɔkovɪt͡ʃ/
schewardnadse = /ʃevaʁtˈnaːzə/
nguyen = /nuˈjɛn/
wowereit = /ˈvoːvəʁaɪ̯t/
kaminski = /kaˈmɪnski/
künast = /ˈkyːnast/
röttgen = /ˈʁœtɡən/
klimt = /klɪmt/
beier = /ˈbaɪ̯əʁ/
behrendt = /ˈbeːʁənt/
borchardt = /ˈbɔʁçaʁt/
reichardt = /ˈʁaɪ̯çaʁt/
lamprecht = /ˈlampʁɛçt/
hinrichs = /ˈhɪnʁɪçs/
knobloch = /ˈknoːblɔx/
riedl = /ˈʁiːdəl/
geisler geissler geißler = /ˈɡaɪ̯sləʁ/
willich = /ˈvɪlɪç/
tillich = /ˈtɪlɪç/
joop = /joːp/
roos = /ʁoːs/
egmont = /ˈɛɡmɔnt/
melanchthon = /meˈlançtɔn/
jacobi jacoby = /jaˈkoːbi/
christensen = /ˈkʁɪstənzən/
andersson = /ˈandɐsɔn/
mourinho = /muˈʁɪnjo/
rapunzel = /ʁaˈpʊnt͡səl/
