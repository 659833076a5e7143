// Names of the English-speaking world. A bare one is read rightly by the rules.

[+proper_name]

// Given names
andy ashley barry becky betty billy blake bobby brad bradley brandon bruce buck burt casey cathy chad charlie charly
cindy clark clay cliff clint clive cody connor craig daisy dale danny dave dean debbie dexter doyle duncan dustin earl
eddie eddy elton floyd frankie freddie freddy garry glenn grant hank harvey jackie jake jamie jane jason jay jeff
jeffrey jenkins jeremy jerry jill jimmy joey josh joyce june kate katie kelly kenneth kenny kerry kirk kyle larry lee
leslie logan lucy maggie mandy marty melvin mickey mitch molly morgan murray nancy nelly paddy patty peggy percy perry
pete polly randy ray reggie rodney roy russell ryan sally sammy sandy scott seth shane shawn sherlock shirley sidney
spencer stacy stanley steve sue teddy terry timothy tracy travis trevor troy tyler vince wayne wendy wesley whitney
winston woody
abigail = /ˈabɪɡeːl/
alan allan = /ˈalan/
alice = /ˈalɪs/
alison = /ˈalɪsɔn/
amy = /ˈeːmi/
andrew = /ˈandruː/
anthony = /ˈanθɔni/
audrey = /ˈɔːdri/
barack = /baˈraːk/
beyoncé beyonce = /biˈjɔnseː/
brian bryan = /ˈbraɪ̯an/
britney = /ˈbrɪtni/
cameron = /ˈkamərɔn/
carol = /ˈkarɔl/
catherine katherine = /ˈkaθrɪn/
chelsea = /ˈt͡ʃɛlsi/
chloe = /ˈkloːi/
colin = /ˈkɔlɪn/
curtis = /ˈkərtɪs/
derek = /ˈdɛrɛk/
diane = /daɪ̯ˈan/
dolores = /dɔˈlɔːrɛs/
dorothy = /ˈdɔrɔθi/
doug = /dɐɡ/
douglas = /ˈdɐɡlas/
dylan = /ˈdɪlan/
edward = /ˈɛdwərd/
eileen = /aɪ̯ˈliːn/
elaine = /iˈleːn/
eleanor = /ˈɛlɛnər/
elizabeth = /iˈlɪzabɛθ/
ethan = /ˈiːθan/
eugene = /juˈd͡ʒiːn/
evan = /ˈɛvan/
francis = /ˈfraːnsɪs/
gary = /ˈɡari/
geoffrey = /ˈd͡ʒɛfri/
gerry = /ˈd͡ʒɛri/
gordon = /ˈɡɔːrdɔn/
graham = /ˈɡreːam/
gregory = /ˈɡrɛɡɔri/
heather = /ˈhɛðər/
hillary hilary = /ˈhɪləri/
hugh = /hjuː/
ian = /ˈiːan/
janet = /ˈd͡ʒanɛt/
jenny = /ˈd͡ʒɛni/
jesse = /ˈd͡ʒɛsi/
joan = /d͡ʒoːn/
john = /d͡ʒɔn/
johnny jonny = /ˈd͡ʒɔni/
joshua = /ˈd͡ʒɔʃuaː/
judy = /ˈd͡ʒuːdi/
justin = /ˈd͡ʒɐstɪn/
kathleen = /kaθˈliːn/
kathy = /ˈkaθi/
katy = /ˈkeːti/
keith = /kiːθ/
lauren = /ˈlɔːrɛn/
lawrence = /ˈlɔrɛns/
leroy = /ˈliːrɔɪ̯/
lewis = /ˈluːɪs/
liam = /ˈliːam/
lily lilly = /ˈlɪli/
lindsay lindsey = /ˈlɪnzi/
lloyd = /lɔɪ̯d/
lou = /luː/
malcolm = /ˈmalkɔm/
margaret = /ˈmaːrɡrɛt/
marilyn = /ˈmarɪlɪn/
mary = /ˈmɛːri/
matthew = /ˈmaθjuː/
megan meghan = /ˈmɛɡan/
miley = /ˈmaɪ̯li/
neil = /niːl/
nicholas = /ˈnɪkɔlas/
oprah = /ˈoːpraː/
owen = /ˈoːɛn/
phoebe = /ˈfiːbi/
rachel = /ˈreːt͡ʃɛl/
raymond = /ˈreːmɔnd/
roger = /ˈrɔd͡ʒər/
samantha = /saˈmanθaː/
scarlett = /ˈskaːrlɛt/
sean = /ʃɔːn/
seymour = /ˈsiːmɔːr/
sharon = /ˈʃarɔn/
sheila = /ˈʃiːlaː/
stephen steven = /ˈstiːvɛn/
stuart stewart = /ˈstjuːərt/
susan = /ˈsuːzan/
tiffany = /ˈtɪfani/
warren = /ˈwɔrɛn/

// Surnames
adams armstrong bailey baker barnes bates bennett blair bolton brady brooks burke burns burton carter chandler chaplin
churchill clarke cole collins cooper corbyn cox crawford davis dickens dixon drake duffy fisher fletcher flynn forbes
foster franklin freeman gates gibbs griffin griffith hancock hardy harper harris hastings higgins hitchcock hopkins
hudson huxley irving jackson jefferson jones kane kennedy kipling lennon marshall mason mitchell murphy nash newton
nixon norris orwell parker perkins phillips pierce presley quinn rogers shaw shelley sherman simmons simpson smith
snowden sullivan swift taylor tucker twain watson webster wells wright
anderson = /ˈandərsɔn/
assange = /aˈsaːnʒ/
attenborough = /ˈatɛnbəroː/
beatles = /ˈbiːtl̩s/
biden = /ˈbaɪ̯dɛn/
boeing = /ˈboːɪŋ/
bowie = /ˈboːi/
campbell = /ˈkambɛl/
clooney = /ˈkluːni/
cohen = /ˈkoːɛn/
cromwell = /ˈkrɔmwɛl/
davies = /ˈdeːvɪs/
edison = /ˈɛdɪsɔn/
eisenhower = /ˈaɪ̯zɛn¦ˈhaʊ̯ər/
ferguson = /ˈfərɡɐsɔn/
fitzgerald = /fɪtsˈd͡ʒɛrald/
gibson = /ˈɡɪbsɔn/
hamilton = /ˈhamɪltɔn/
hemingway = /ˈhɛmɪŋweː/
holmes = /hoːmz/
hughes = /hjuːz/
keynes = /keːnz/
lincoln = /ˈlɪŋkɔn/
macbeth = /makˈbɛθ/
madison = /ˈmadɪsɔn/
mccain = /maˈkeːn/
mccarthy = /maˈkaːrθi/
mccartney = /maˈkaːrtni/
mcdonald = /makˈdɔnald/
monroe = /mɔnˈroː/
murdoch = /ˈmərdɔk/
musk = /mɐsk/
poe = /poː/
powell = /ˈpaʊ̯ɛl/
reagan = /ˈreːɡan/
reid = /riːd/
reynolds = /ˈrɛnɔldz/
roosevelt = /ˈroːzɛvɛlt/
rowling = /ˈroːlɪŋ/
sinclair = /ˈsɪŋklɛːr/
stevens = /ˈstiːvɛnz/
stevenson = /ˈstiːvɛnsɔn/
thatcher = /ˈθat͡ʃər/
thompson thomson = /ˈtɔmsɔn/
tolkien = /ˈtɔlkiːn/
truman = /ˈtruːman/
warhol = /ˈwɔːrhoːl/
williams = /ˈwɪljamz/
windsor = /ˈwɪnzər/
woodrow = /ˈwʊdroː/

// Places
austin baltimore bradford brighton bristol bronx brooklyn buckingham buffalo cardiff charleston cornwall dayton denver
essex everton fulham hampshire jersey kensington leeds maine nashville nottingham oakland perth preston queens sheffield
stanford sussex tottenham wellington wembley wimbledon yale yorkshire
aberdeen = /abərˈdiːn/
adelaide = /ˈadɛleːd/
arkansas = /ˈaːrkansɔː/
auckland = /ˈɔːkland/
berkeley = /ˈbərkli/
beverly = /ˈbɛvərli/
birmingham = /ˈbərmɪŋam/
brisbane = /ˈbrɪzbɛn/
broadway = /ˈbrɔːd¦ˈweː/
canberra = /ˈkanbɛraː/
canterbury = /ˈkantərbɛri/
cincinnati = /sɪnsɪˈnati/
cleveland = /ˈkliːvland/
connecticut = /kɔˈnɛtɪkɐt/
coventry = /ˈkɔvɛntri/
delaware = /ˈdɛlawɛːr/
detroit = /diˈtrɔɪ̯t/
dover = /ˈdoːvər/
downing = /ˈdaʊ̯nɪŋ/
edinburgh = /ˈɛdɪnbəroː/
glasgow = /ˈɡlaːsɡoː/
gloucester = /ˈɡlɔstər/
greenwich = /ˈɡrɛnɪt͡ʃ/
guernsey = /ˈɡərnzi/
harvard = /ˈhaːrvərd/
heathrow = /ˈhiːθ¦ˈroː/
houston = /ˈjuːstɔn/
idaho = /ˈaɪ̯dahoː/
illinois = /ɪlɪˈnɔɪ̯/
iowa = /ˈaɪ̯ɔwaː/
kentucky = /kɛnˈtɐki/
leicester = /ˈlɛstər/
louisiana = /luːiːziˈanaː/
maryland = /ˈmɛrɪland/
massachusetts = /masaˈt͡ʃuːsɛts/
melbourne = /ˈmɛlbərn/
michigan = /ˈmɪʃɪɡan/
milwaukee = /mɪlˈwɔːki/
missouri = /mɪˈsuːri/
montreal = /mɔntriˈɔːl/
newcastle = /ˈnjuː¦ˈkaːsl̩/
ohio = /oːˈhaɪ̯oː/
oregon = /ˈɔrɛɡɔn/
orleans = /ɔːrˈliːnz/
pennsylvania = /pɛnsɪlˈveːniaː/
pittsburgh = /ˈpɪtsbərɡ/
plymouth = /ˈplɪməθ/
princeton = /ˈprɪnstɔn/
queensland = /ˈkwiːnz¦ˈland/
seattle = /siˈatl̩/
southampton = /saʊ̯θˈhamptɔn/
tennessee = /tɛnɛˈsiː/
utah = /ˈjuːtaː/
vancouver = /vanˈkuːvər/
vermont = /vərˈmɔnt/
virginia = /vərˈd͡ʒɪniaː/
westminster = /ˈwɛstmɪnstər/
wisconsin = /wɪsˈkɔnsɪn/
worcester = /ˈwʊstər/
wyoming = /waɪ̯ˈoːmɪŋ/
yosemite = /joːˈsɛmɪti/

// Firms and products
batman barclays blackberry harley kindle marvel paypal rover snapchat starbucks twitch
airbnb = /ˈɛːr¦ˈbiːɛnˈbiː/
barbie = /ˈbaːrbi/
bluetooth = /ˈbluː¦ˈtuːθ/
brexit = /ˈbrɛksɪt/
cadillac = /ˈkadɪlak/
chrysler = /ˈkraɪ̯slər/
ebay = /ˈiː¦ˈbeː/
ebook = /ˈiː¦ˈbʊk/
gmail = /ˈd͡ʒiː¦ˈmeːl/
ipad = /ˈaɪ̯¦ˈpad/
ipod = /ˈaɪ̯¦ˈpɔd/
itunes = /ˈaɪ̯¦ˈtjuːnz/
linkedin = /ˈlɪŋkt¦ˈɪn/
nike = /ˈnaɪ̯ki/
playstation = /ˈpleː¦ˈsteːʃɔn/
ryanair = /ˈraɪ̯an¦ˈɛːr/
spotify = /ˈspɔtɪfaɪ̯/
superman = /ˈsuːpər¦ˈman/
walmart = /ˈwɔːl¦ˈmaːrt/
wifi = /ˈwaɪ̯¦ˈfaɪ̯/
wikileaks = /ˈwɪki¦ˈliːks/
xbox = /ˈɛks¦ˈbɔks/
yahoo = /jaːˈhuː/
youtuber = /ˈjuː¦ˈtjuːbər/

// More people
abbey = /ˈabi/
abbott = /ˈabɔt/
allison = /ˈalɪsɔn/
baldwin = /ˈbɔːldwɪn/
bryant = /ˈbraɪ̯ant/
byron = /ˈbaɪ̯rɔn/
coleman = /ˈkoːlman/
doreen = /dɔˈriːn/
elliot elliott eliot = /ˈɛliɔt/
elon = /ˈiːlɔn/
gavin = /ˈɡavɪn/
harrison = /ˈharɪsɔn/
harriet = /ˈhariɛt/
hayes = /heːz/
hogan = /ˈhoːɡan/
howard = /ˈhaʊ̯ərd/
jared = /ˈd͡ʒarɛd/
kylie = /ˈkaɪ̯li/
lawson = /ˈlɔːsɔn/
mackenzie = /maˈkɛnzi/
macdonald = /makˈdɔnald/
meredith = /ˈmɛrɛdɪθ/
morrison = /ˈmɔrɪsɔn/
myers = /ˈmaɪ̯ərz/
neal = /niːl/
nigel = /ˈnaɪ̯d͡ʒɛl/
nolan = /ˈnoːlan/
richmond = /ˈrɪt͡ʃmɔnd/
riley = /ˈraɪ̯li/
robertson = /ˈrɔbərtsɔn/
vernon = /ˈvərnɔn/
wyatt = /ˈwaɪ̯at/
dwight = /dwaɪ̯t/
gwen = /ɡwɛn/
angie = /ˈɛnd͡ʒi/
wallace = /ˈwɔlɪs/
georgia = /ˈd͡ʒɔːrd͡ʒaː/
reddit = /ˈrɛdɪt/
pfizer = /ˈfaɪ̯zər/
fortnite = /ˈfɔːrt¦ˈnaɪ̯t/
barrett baxter beckett carpenter carroll chapman clyde darren gail garrett greene hammond hawkins hyde jacky jenna jess
kendall lester marlon randall ryder shannon
obrien = /oːˈbraɪ̯ɛn/
macarthur = /makˈaːrθər/
addison = /ˈadɪsɔn/
beckham = /ˈbɛkam/
brendan = /ˈbrɛndan/
brennan = /ˈbrɛnan/
bridget = /ˈbrɪd͡ʒɛt/
britain = /ˈbrɪtɛn/
buchanan = /bjuˈkanan/
carlton = /ˈkaːrltɔn/
carnegie = /kaːrˈnɛɡi/
chamberlain = /ˈt͡ʃeːmbərlɪn/
cherokee = /ˈt͡ʃɛrɔkiː/
desmond = /ˈdɛzmɔnd/
dillon = /ˈdɪlɔn/
donovan = /ˈdɔnɔvan/
dunlop = /ˈdɐnlɔp/
everett = /ˈɛvərɛt/
fraser = /ˈfreːzər/
gallagher = /ˈɡalaɡər/
garfield = /ˈɡaːr¦ˈfiːld/
hogwarts = /ˈhɔɡ¦ˈwɔːrts/
jagger = /ˈd͡ʒaɡər/
johnston = /ˈd͡ʒɔnstɔn/
keaton = /ˈkiːtɔn/
minneapolis = /mɪniˈapɔlɪs/
nicholson = /ˈnɪkɔlsɔn/
norfolk = /ˈnɔːrfək/
osborne = /ˈɔz¦ˈbɔːrn/
richardson = /ˈrɪt͡ʃərdsɔn/
rutherford = /ˈrɐðərfɔrd/
sawyer = /ˈsɔɪ̯ər/
williamson = /ˈwɪljamsɔn/
github = /ˈɡɪt¦ˈhɐb/
icloud = /ˈaɪ̯¦ˈklaʊ̯d/
spacex = /ˈspeːs¦ˈɛks/
grammy = /ˈɡrami/
barker bourne clare farrell gareth gilmore hobbes lowell malone mercer mortimer nichols randolph robbins rollins
saunders slater stokes sutton yates
