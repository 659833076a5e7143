// Given names. One that the rules would guess rightly is here too, since it shows that the next word is a surname.

// Stressed on the first syllable
anna arnold bernd bruno dieter erich erwin frank franz friedrich fritz gerd günter günther heinrich helga hermann horst
hugo ingrid jens jochen johann jörg jürgen karl klaus kurt lukas ludwig markus max moritz oskar otto paul peter ralf
richard rolf rudolf simon thomas ulrich uwe walter werner adam felix jakob jonas karin roland edith klara laura lena
lisa petra sarah emma hanna hannah heike agnes alex anja anke annika antje armin arne artur arthur astrid axel bastian
bert berta birgit britta carla carsten karsten claudia dagmar dennis detlef dirk doris edgar eduard egon elke ella elmar
else erik ernst frauke gabi gerda gustav hannes harald heidi heiko heiner henning henrik hilde hubert ilse ines inge
ingo irma jana jutta katja kerstin kirsten lars lea leo lothar luca lutz maike meike margit margot mario marius marvin
mirko miriam nadja nico niko nina olaf oliver rainer reiner rita rüdiger sandra sascha sigrid silke sonja steffen tanja
theo thorsten torsten udo ulla ute vera willi dietrich otmar fanny achim albrecht benno bernhard björn bodo burkhard
carl carmen christa christel clara claus conny cora dario dora eike elsa erna esther ewald falk franka frieda gert
gottfried greta gunter hanno hanns hans hauke heinz helge herta hertha holger ida inga janosch jörn jupp karla karlheinz
kira knut lara leni linda lotta lotte malte mara marc marco marcus maren mark marko marta martha mia mila mona moni nele
nick nora ole olga ralph reinhard reinhold ronja ronny rosa ruth sara sepp siegfried silvia sören stella susi sylvia
tessa thea thilo till tilo timo tina tino toni uli ulf ulli urs uta volkmar willy wilma xaver ahmed ahmet boris dmitri
igor juri oleg pavel pawel sergej andrej nikolai omar yusuf

[+short_vowel]
ken chris ben fred greg kim mats nils ron sven ted
[on_antepenult]
dominik dominic benedikt valentin kasimir salomon salomo felizitas felicitas monica veronica erica nikola nicola stefano
massimo roderich friedemann siegismund waldemar wladimir vladimir ibrahim mustafa leopold theobald
[on_penult]
agathe alexandra alina amalia anastasia anita antonia aurelia bianca camilla carina carola carolina cornelia cornelius
corinna diana dorothea elisa elvira emilia eleonore felizia fiona georgine gertrude giovanna hermine ilona irina
isabella isolde janina josefine josephine juliane jolanda karina katarina konstanze constanze kristina larissa leonore
lieselotte lorenzo luisa magdalena mareike margarete margarethe marina marita mathilde melina natalia olivia patricia
ramona regina regine roswitha selina sibylle sophia susanna teresa theresia valentina victoria viola wilhelmine
kunigunde adele alberto alfonso eduardo elias emilio fernando francisco gustavo ignatius jakobus leander leonardo
mathias ricardo rodrigo zacharias jeremias nikita abdullah
[on_last]
kristin jasmin marlen aylin kemal murat mesut jamal karim iwan ramon
[]
adalbert = /ˈaːdalbɛʁt/
adelheid = /ˈaːdəlhaɪ̯d/
adrian = /ˈaːdʁiaːn/
alois = /ˈaːloɪs/
amadeus = /amaˈdeːʊs/
amelie = /ˈameli/
annegret = /ˈanəɡʁeːt/
annemarie = /ˈanəmaʁiː/
anselm = /ˈanzɛlm/
ansgar = /ˈansɡaʁ/
arnim = /ˈaʁnɪm/
balthasar = /ˈbaltazaʁ/
bartholomäus = /baʁtoloˈmɛːʊs/
beatrice = /beaˈtʁiːs/
beatrix = /ˈbeːatʁɪks/
benjamin = /ˈbɛnjamiːn/
bertolt berthold = /ˈbɛʁtɔlt/
bertram = /ˈbɛʁtʁam/
caspar kaspar = /ˈkaspaʁ/
cäcilia cecilia = /t͡sɛˈt͡siːli̯a/
cedric = /ˈseːdʁɪk/
celine céline = /seˈliːn/
christiane = /kʁɪsˈti̯aːnə/
christof = /ˈkʁɪstɔf/
clemens klemens = /ˈkleːmɛns/
conrad konrad = /ˈkɔnʁaːd/
constantin konstantin = /ˈkɔnstantiːn/
damian = /ˈdaːmi̯aːn/
deborah = /deˈboːʁa/
diego = /ˈdi̯eːɡo/
dorian = /ˈdoːʁi̯aːn/
dorothee = /ˈdoːʁote/
eberhard = /ˈeːbɐhaʁd/
eckart eckhard eckhardt eckardt = /ˈɛkaʁt/
edmund = /ˈɛtmʊnd/
edwin = /ˈɛtviːn/
elena = /ˈeːlena/
elfriede = /ɛlˈfʁiːdə/
emanuel emmanuel = /eˈmaːnueːl/
emilie = /eˈmiːli̯ə/
engelbert = /ˈɛŋəlbɛʁt/
erhard = /ˈeːɐ̯haʁd/
eric = /ˈeːʁɪk/
eugen = /ˈɔɪ̯ɡeːn/
evelyn = /ˈeːvəliːn/
fabian = /ˈfaːbi̯aːn/
fatih = /ˈfaːtɪ/
frederik frederic frederick = /ˈfʁeːdəʁɪk/
gabriele = /ɡabʁiˈeːlə/
gabriela = /ɡabʁiˈeːla/
gaby = /ˈɡaːbi/
gerald = /ˈɡeːʁald/
gernot = /ˈɡeːʁnoːt/
gerold = /ˈɡeːʁɔld/
gerrit = /ˈɡɛʁɪt/
gertrud = /ˈɡɛʁtʁuːd/
gideon = /ˈɡiːdeɔn/
gudrun = /ˈɡuːdʁuːn/
guido = /ˈɡiːdo/
gunnar = /ˈɡʊnaʁ/
hannelore = /ˈhanəloːʁə/
hannibal = /ˈhanibal/
hartmut = /ˈhaʁtmuːt/
hartwig = /ˈhaʁtvɪç/
hasan hassan = /ˈhasan/
hedwig = /ˈheːtvɪç/
helena = /ˈheːlena/
helmuth = /ˈhɛlmuːt/
henriette = /hɛnʁiˈɛtə/
hildegard = /ˈhɪldəɡaʁd/
ignaz = /ˈɪɡnaːt͡s/
ingeborg = /ˈɪŋəbɔʁɡ/
irmgard = /ˈɪʁmɡaʁd/
isaac isaak = /ˈiːzaak/
isabel isabell isabelle = /izaˈbɛl/
ivan = /ˈiːvan/
joel = /ˈjoːɛl/
johan = /ˈjoːhan/
josua = /ˈjoːzua/
kilian = /ˈkiːli̯aːn/
leon = /ˈleːɔn/
leonard = /ˈleːonaʁd/
leonhard = /ˈleːɔnhaʁd/
leonie = /ˈleːoni/
levin = /ˈleːviːn/
lorenz = /ˈloːʁɛnt͡s/
louise = /luˈiːzə/
lucia = /luˈt͡siːa/
ludger = /ˈluːtɡəʁ/
luis = /ˈluːɪs/
maik = /maɪ̯k/
margret = /ˈmaʁɡʁeːt/
marian = /ˈmaːʁi̯aːn/
marlies = /ˈmaʁliːs/
matthäus = /maˈtɛːʊs/
mechthild = /ˈmɛçtɪld/
mehmet = /ˈmɛxmɛt/
michaela = /mɪçaˈeːla/
michail = /mɪxaˈiːl/
mohamed muhammad = /ˈmoːhamɛt/
natalie nathalie = /ˈnatali/
nathan = /ˈnaːtan/
nicolas nikolas = /ˈnɪkolas/
niklas = /ˈnɪklas/
noah = /ˈnoːa/
norman = /ˈnɔʁman/
oscar = /ˈɔskaʁ/
oswald = /ˈɔsvald/
ottmar = /ˈɔtmaʁ/
philip phillip filip = /ˈfiːlɪp/
rafael raphael raffael = /ˈʁaːfaeːl/
recep = /ˈʁɛd͡ʒɛp/
rene = /ʁəˈneː/
robin = /ˈʁɔbɪn/
romeo = /ˈʁoːmeo/
rosalie = /ˈʁoːzali/
rosemarie = /ˈʁoːzəmaʁiː/
rupert = /ˈʁuːpəʁt/
ruprecht = /ˈʁuːpʁɛçt/
sergei = /zɛʁˈɡaɪ̯/
theodor = /ˈteːodoːʁ/
tobias = /toˈbiːas/
tristan = /ˈtʁɪstan/
valerie = /ˈvaləʁi/
vincent = /ˈvɪnt͡sɛnt/
vinzenz = /ˈvɪnt͡sɛnt͡s/
vivian = /ˈviːvi̯an/
walther = /ˈvaltəʁ/
waltraud waltraut = /ˈvaltʁaʊ̯d/
wilfried = /ˈvɪlfʁiːd/
winfried = /ˈvɪnfʁiːd/
wolfram = /ˈvɔlfʁam/
wotan = /ˈvoːtaːn/
odin = /ˈoːdiːn/
yannick jannik = /ˈjanɪk/
zoe = /ˈt͡soːe/
ayse = /ˈaɪ̯ʃe/
kai kay = /kaɪ̯/
donald = /ˈdɔnald/
ronald = /ˈʁoːnald/
wolodymyr = /voloˈdyːmʏʁ/
viktoria = /vɪkˈtoːʁi̯a/
annalena = /anaˈleːna/
janis jannis = /ˈjanɪs/
ruben = /ˈʁuːbən/
elisabeth = /eˈliːzabɛt/
johannis = /joˈhanɪs/
michael = /ˈmɪçaeːl/
daniel = /ˈdaːni̯eːl/
gabriel = /ˈɡaːbʁieːl/
david = /ˈdaːvɪd/
georg = /ˈɡeːɔʁɡ/
josef joseph = /ˈjoːzɛf/
martin = /ˈmaʁtiːn/
robert = /ˈʁoːbɛʁt/
herbert = /ˈhɛʁbɛʁt/
albert = /ˈalbɛʁt/
norbert = /ˈnɔʁbɛʁt/
alfred = /ˈalfʁeːd/
manfred = /ˈmanfʁeːd/
helmut = /ˈhɛlmuːt/
wilhelm = /ˈvɪlhɛlm/
wolfgang = /ˈvɔlf=ɡaŋ/
emil = /ˈeːmiːl/
jan = /jan/
tim = /tɪm/
christian = /ˈkʁɪsti̯an/
christoph = /ˈkʁɪstɔf/
christine = /kʁɪsˈtiːnə/
sebastian = /zeˈbasti̯an/
florian = /ˈfloːʁi̯aːn/
joachim = /ˈjoːaxɪm/
volker = /ˈfɔlkəʁ/
eva = /ˈeːfa/
maria = /maˈʁiːa/
charlotte = /ʃaʁˈlɔtə/
mohammed = /ˈmoːhamɛt/
john = /d͡ʒɔn/
james = /d͡ʒeːms/
george = /d͡ʒɔʁt͡ʃ/
charles = /t͡ʃaːʁls/
william = /ˈvɪljəm/
mike = /maɪ̯k/
jacques = /ʒak/
pierre = /pi̯ɛːʁ/
louis = /ˈluːi/
aaron = /ˈaːʁɔn/
abraham = /ˈaːbʁaham/
adolf = /ˈaːdɔlf/
alfons = /ˈalfɔns/
andré = /anˈdʁeː/
anton = /ˈantoːn/
dietmar = /ˈdiːtmaʁ/
sigmar = /ˈziːkmaʁ/
ferdinand = /ˈfɛʁdinant/
jonathan = /ˈjoːnatan/
julian = /ˈjuːli̯aːn/
maximilian = /maksiˈmiːli̯aːn/
manuel = /ˈmaːnueːl/
samuel = /ˈzaːmueːl/
philipp = /ˈfɪlɪp/
stefan stephan = /ˈʃtɛfan/
stefanie stephanie = /ˈʃtɛfani/
melanie = /ˈmɛlani/
katrin kathrin = /ˈkatʁiːn/
marion = /ˈmaːʁi̯ɔn/
michelle = /miˈʃɛl/
nadine = /naˈdiːn/
nicole = /niˈkɔl/
yvonne = /iˈvɔn/
jennifer = /ˈd͡ʒɛnɪfəʁ/
jessica = /ˈd͡ʒɛsika/
jeanette = /ʒaˈnɛt/
marcel = /maʁˈsɛl/
pascal = /pasˈkal/
rené = /ʁəˈneː/
patrick = /ˈpɛtʁɪk/
kevin = /ˈkɛvɪn/
harry = /ˈhaʁi/
henry = /ˈhɛnʁi/
tony = /ˈtoːni/
steve = /stiːv/
joe = /d͡ʒoː/
jim = /d͡ʒɪm/
tom = /tɔm/ cost 5
bob = /bɔb/
jean = /ʒɑ̃ː/ cost 3
gregor = /ˈɡʁeːɡoːʁ/
viktor = /ˈvɪktoːʁ/
[on_antepenult]
angela barbara erika monika ursula veronika angelika nikolaus gisela christopher
[on_penult]
alexander andreas matthias johannes susanne sabine renate brigitte katharina helene ulrike andrea christina martina
bettina sabrina verena johanna franziska manuela daniela marianne elise luise pauline caroline karoline friederike
annette marlene irene simone beate theresa tamara vanessa melissa rebekka rebecca tatjana natascha amanda augustus
roberto antonio
[]
gerhard gerhardt = /ˈɡeːʁhaʁt/
veit = /faɪ̯t/
alwin = /ˈalviːn/
immanuel = /ɪˈmaːnueːl/
hieronymus = /hi̯eˈʁoːnymʊs/
ioannis = /joˈanɪs/
yassir jassir = /ˈjasɪʁ/
jitzchak = /ˈjɪt͡sxak/
albin = /ˈalbiːn/
amalie = /aˈmaːli̯ə/
andrei = /anˈdʁaɪ̯/
angelica = /aŋˈɡeːlika/
bernardo = /bɛʁˈnaʁdo/
christl = /ˈkʁɪstəl/
danielle = /daˈni̯ɛl/
domenico = /doˈmeːniko/
edmond = /ˈɛtmɔnt/
ekkehard = /ˈɛkəhaʁt/
ephraim = /ˈeːfʁaɪm/
ernesto = /ɛʁˈnɛsto/
fridolin = /ˈfʁiːdoliːn/
gabrielle = /ɡabʁiˈɛl/
gerlinde = /ɡɛʁˈlɪndə/
hadrian = /ˈhaːdʁiaːn/
heidrun = /ˈhaɪ̯dʁuːn/
herwig = /ˈhɛʁvɪç/
hinrich = /ˈhɪnʁɪç/
isidor = /ˈiːzidoːʁ/
ismail ismael = /ˈɪsmaiːl/
kristian = /ˈkʁɪsti̯an/
laurenz = /ˈlaʊ̯ʁɛnt͡s/
leonid = /ˈleːoniːd/
marietta = /maˈʁi̯ɛta/
meinhard = /ˈmaɪ̯nhaʁt/
mikael = /ˈmiːkaeːl/
mohammad = /ˈmoːhamat/
muriel = /ˈmuːʁiɛl/
niclas = /ˈnɪklas/
osman = /ˈɔsman/
rahel = /ˈʁaːɛl/
rasmus = /ˈʁasmʊs/
regula = /ˈʁeːɡula/
salome = /ˈzaːlome/
simeon = /ˈziːmeɔn/
stanislaw = /ˈʃtanɪslaf/
tassilo = /ˈtasilo/
tanya = /ˈtanja/
vivien = /ˈvɪvi̯ən/
arnd arndt = /aʁnt/
britt = /bʁɪt/

// Given names of people in the news
izchak = /ˈɪt͡sxak/
yitzhak = /ˈjɪt͡sxak/
schimon = /ʃiˈmoːn/
shimon = /ʃiˈmoːn/
ehud = /eˈhuːd/
hosni = /ˈhɔsni/
hafis = /ˈhaːfɪs/
muammar = /muˈamaʁ/
mahmud = /maxˈmuːd/
baschar = /baˈʃaːʁ/
slobodan = /sloˈboːdan/
radovan = /ˈʁaːdovan/
ratko = /ˈʁatko/
franjo = /ˈfʁanjo/
alija = /ˈaːlija/
zoran = /ˈzoːʁan/
vojislav = /ˈvɔɪ̯islaf/
vuk = /vuːk/
goran = /ˈɡoːʁan/
vaclav = /ˈvaːt͡slaf/
tadeusz = /taˈdeːʊʃ/
gyula = /ˈdjuːla/
gennadi = /ɡɛˈnaːdi/
jewgeni = /jɛfˈɡeːni/
anatoli = /anaˈtoːli/
grigori = /ɡʁiˈɡoːʁi/
jegor = /jeˈɡoːʁ/
dschochar = /d͡ʒɔˈxaːʁ/
tansu = /ˈtanzu/
bülent = /byˈlɛnt/
süleyman = /zyleːˈman/
necmettin = /nɛd͡ʒmɛˈtiːn/
turgut = /tʊʁˈɡʊt/
tayyip = /taˈjɪp/
cem = /d͡ʒɛm/
kofi = /ˈkoːfi/
boutros = /ˈbuːtʁɔs/
thabo = /ˈtaːbo/
benazir = /benaˈziːʁ/
rajiv = /ʁaˈd͡ʒiːv/
ryutaro = /ʁjuˈtaːʁo/
romano = /ʁoˈmaːno/
edouard = /eˈdu̯aːʁ/
ruud = /ʁyːd/
wim = /vɪm/
ignatz = /ˈɪɡnat͡s/
heidemarie = /ˈhaɪ̯dəmaʁiː/
gerhart = /ˈɡeːʁhaʁt/
berti = /ˈbɛʁti/
joschka = /ˈjɔʃka/
hilmar = /ˈhɪlmaʁ/
edzard = /ˈɛt͡saʁt/
newt = /njuːt/
condoleezza = /kɔndoˈliːsa/
salman = /ˈzalman/
