// Names of people and places, where a guess would go wrong or a compound needs them.

// Given names, stressed on the first syllable
anna anton arnold bernd bernhard bruno dieter erich erwin frank franz friedrich fritz gerd gerhard günter günther
hans heinrich heinz helga hermann holger horst hugo ingrid jens jochen johann jörg jürgen karl klaus konrad kurt
lukas ludwig markus max moritz oskar otto paul peter ralf richard rolf rudolf simon stefan stephan thomas
ulrich uwe walter werner adam felix jakob jonas karin roland edith
klara laura lena lisa petra sarah emma hanna hannah heike

[on_antepenult]
angela barbara erika monika ursula veronika angelika benjamin nikolaus

[on_antepenult +place_name]
afrika amerika kanada mexiko panama korsika malaga ithaka

[on_penult]
alexander andreas matthias johannes tobias susanne sabine renate brigitte katharina helene ulrike

[on_penult +place_name]
korea kuba ghana uganda ruanda angola nigeria kenia marokko somalia venezuela alaska sahara
ägypten dakota toskana granada verona
europa afrikaner amerikaner afrikanisch amerikanisch asiatisch koreaner koreanisch europäer
europäisch = /ɔɪ̯ʁoˈpɛːɪʃ/

[on_last]
berlin stettin schwerin athen turin tirol irak iran sudan peru
türkei slowakei mongolei latein franzos französ marie sophie

// Countries and regions in -ien
[on_penult +sounded_ie +place_name]
italien spanien belgien serbien kroatien bosnien slowenien rumänien bulgarien albanien mazedonien armenien georgien
asien indien syrien persien arabien australien brasilien argentinien kolumbien bolivien tunesien algerien äthiopien
indonesien sibirien skandinavien britannien kalifornien sizilien sardinien schlesien jordanien jugoslawien
spanier belgier syrier australier argentinier vegetarier parlamentarier proletarier saurier

// Peoples, lands and towns that start compounds
[]
deutsch engl russ pol polen dän schwed finn griech türk ungar ungarn tschech schott schweiz holland
bayer bayern sachs sächs schwab schwäb hess preuß fränk fries pfalz pfälz böhm thüring baden saar elsass kärnt
rhein main donau elb weser neckar mosel ruhr spree wien köln bonn kiel mainz trier ulm hamburg münch münchen bremen leipzig
stuttgart nürn düssel potsdam erfurt furt kassel zürich basel bern graz linz rom röm prag london moskau warschau
holstein schleswig brandenburg taiwan nepal hitler luther mozart marx bibl

// Names that the rules would get wrong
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
tom = /tɔm/ cost 3
christian = /ˈkʁɪsti̯an/
christoph = /ˈkʁɪstɔf/
christine = /kʁɪsˈtiːnə/
christus = /ˈkʁɪstʊs/
sebastian = /zeˈbasti̯an/
florian = /ˈfloːʁi̯aːn/
joachim = /ˈjoːaxɪm/
volker = /ˈfɔlkəʁ/
eva = /ˈeːfa/
maria = /maˈʁiːa/
elisabeth = /eˈliːzabɛt/
charlotte = /ʃaʁˈlɔtə/
jesus = /ˈjeːzʊs/
mohammed = /ˈmoːhamɛt/
john = /d͡ʒɔn/
james = /d͡ʒeːms/
george = /d͡ʒɔʁt͡ʃ/
charles = /t͡ʃaːʁls/
william = /ˈvɪljəm/
mike = /maɪ̯k/
jean = /ʒɑ̃ː/
jacques = /ʒak/
pierre = /pi̯ɛːʁ/
louis = /ˈluːi/
goethe = /ˈɡøːtə/
beethoven = /ˈbeːt=hoːfən/
shakespeare = /ˈʃeːkspiːʁ/
napoleon = /naˈpoːleɔn/
cäsar caesar = /ˈt͡sɛːzaʁ/
nobel = /noˈbɛl/ cost 1
mercedes = /mɛʁˈt͡seːdɛs/
siemens = /ˈziːməns/

england = /ˈɛŋ=land/
engländ = /ˈɛŋ=lɛnd/
island = /ˈiːs=land/
isländ = /ˈiːs=lɛnd/
österreich = /ˈøːstəʁaɪ̯ç/
württemberg = /ˈvʏʁtəm=bɛʁɡ/
mecklenburg = /ˈmeːklən=bʊʁɡ/
westfal = /vɛstˈfaːl/
westfäl = /vɛstˈfɛːl/
bayr = /baɪ̯ʁ/
dresden = /ˈdʁeːsdən/
dresdn = /ˈdʁeːsdn/
dortmund = /ˈdɔʁt=mʊnd/
duisburg = /ˈdyːs=bʊʁɡ/
hannover = /haˈnoːfəʁ/
chemnitz = /ˈkɛmnɪt͡s/
bochum = /ˈboːxʊm/
magdeburg = /ˈmakdə=bʊʁɡ/
saarbrücken = /zaːɐ̯ˈbʁʏkən/
heilbronn = /haɪ̯lˈbʁɔn/
havel = /ˈhaːfəl/
haven = /ˈhaːfən/
leverkusen = /ˈleːvɐ=kuːzən/
luxemburg = /ˈlʊksəm=bʊʁɡ/
liechtenstein = /ˈlɪçtən=ʃtaɪ̯n/
paris = /paˈʁiːz/
madrid = /maˈdʁɪd/
lissabon = /ˈlɪsabɔn/
portugal = /ˈpɔʁtuɡal/
venedig = /veˈneːd/ "ig"
neapel = /neˈaːpəl/
florenz = /floˈʁɛnt͡s/
barcelona = /baʁt͡seˈloːna/
mallorca = /maˈjɔʁka/
marseille = /maʁˈsɛːj/
bordeaux = /bɔʁˈdoː/
versailles = /vɛʁˈzaɪ̯/
amsterdam = /amstɐˈdam/
kopenhagen = /koːpənˈhaːɡən/
budapest = /ˈbuːdapɛst/
helsinki = /ˈhɛlzɪŋki/
istanbul = /ˈɪstanbuːl/
norwegen = /ˈnɔʁ=veːɡən/
irland = /ˈɪʁland/
ukraine = /ukʁaˈiːnə/
ukrainisch = /ukʁaˈiːnɪʃ/
kiew = /ˈkiːɛf/
sowjet = /zɔˈvjɛt/
kosovo = /ˈkɔsovo/
italiener = /itaˈli̯eːnəʁ/
italienisch = /itaˈli̯eːnɪʃ/
israel = /ˈɪsʁaeːl/
israelisch = /ɪsʁaˈeːlɪʃ/
jerusalem = /jeˈʁuːzalɛm/
libanon = /ˈliːbanɔn/
libyen = /ˈliːbyən/
kairo = /ˈkaɪ̯ʁo/
afghanistan = /afˈɡaːnɪstaːn/
pakistan = /ˈpaːkɪstaːn/
japan = /ˈjaːpan/
japaner = /jaˈpaːnəʁ/
japanisch = /jaˈpaːnɪʃ/
china = /ˈçiːna/
chinesisch = /çiˈneːzɪʃ/
tibet = /ˈtiːbɛt/
vietnam = /vi̯ɛtˈnam/
tokio = /ˈtoːki̯o/
chile = /ˈt͡ʃiːle/
york = /jɔʁk/
washington = /ˈvɔʃɪŋtən/
chicago = /ʃiˈkaːɡo/
hollywood = /ˈhɔlivʊd/
florida = /ˈfloːʁida/
angeles = /ˈɛnd͡ʒələs/
cambridge = /ˈkeːmbʁɪt͡ʃ/
sydney = /ˈsɪdni/
islam = /ɪsˈlaːm/
muslim = /mʊsˈliːm/
koran = /koˈʁaːn/
