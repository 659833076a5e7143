// Names of lands, peoples and towns that enter compounds and derivatives as freely as any noun.

// Common surnames, which end others too
müller schmidt schmitt schulz schulze becker wagner weber koch krüger

[on_antepenult +place_name]
afrika amerika kanada mexiko panama korsika malaga

[on_penult +place_name]
marokko
ägypten
europa afrikaner amerikaner afrikanisch amerikanisch asiatisch koreaner koreanisch europäer
europäisch = /ɔɪ̯ʁoˈpɛːɪʃ/
sarajevo toronto
toledo gibraltar damaskus

[on_last]
berlin stettin schwerin athen turin tirol irak iran sudan peru
türkei slowakei mongolei latein franzos französ marie sophie
eugen kroat slowen slowak bulgar rumän kasach usbek sudanes kongoles libanes vietnames
portugies mongol tatar german katalan normann asiat gabun

// Countries and regions in -ien
[on_penult +sounded_ie +place_name]
italien spanien belgien serbien kroatien bosnien slowenien rumänien bulgarien albanien mazedonien armenien georgien
asien indien syrien persien arabien australien brasilien argentinien kolumbien bolivien tunesien algerien äthiopien
indonesien sibirien skandinavien britannien kalifornien sizilien sardinien schlesien jordanien jugoslawien
spanier belgier syrier australier argentinier vegetarier parlamentarier proletarier saurier
moldawien tschechien tschetschenien mauretanien tasmanien polynesien ozeanien eurasien anatolien andalusien katalonien
makedonien patagonien mesopotamien kaukasien

// Peoples, lands and towns that start compounds
[]
deutsch engl russ pol polen dän schwed griech türk ungar ungarn tschech schott schweiz holland
bayer bayern sachs sächs schwab schwäb hess preuß fränk fries pfalz pfälz böhm thüring baden saar elsass kärnt
rhein main donau elb weser neckar mosel ruhr spree wien köln bonn kiel mainz trier ulm münch münchen bremen leipzig
stuttgart nürn düssel potsdam erfurt furt kassel zürich basel bern graz linz rom röm prag london moskau warschau
schleswig nepal hitler mozart marx bibl
finn serb brit kelt est lett kurd slaw got bask flam wend schles lausitz allgäu eifel taunus rügen sylt helgo
aachen cottbus göttingen
jena konstanz lübeck rostock tübingen weimar
zwickau genf brüssel breslau danzig pommern oslo belgrad
bagdad teheran ankara peking hongkong texas boston oxford
flens wupper grön biele branden heidel

// Names that the rules would get wrong
christus = /ˈkʁɪstʊs/
jesus = /ˈjeːzʊs/
hard = /haʁd/ cost 3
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
mailand = /ˈmaɪ̯=land/
mailänd = /ˈmaɪ̯=lɛnd/
thailand = /ˈtaɪ̯=land/
thailänd = /ˈtaɪ̯=lɛnd/
neuseeland = /nɔɪ̯ˈzeː=land/
neuseeländ = /nɔɪ̯ˈzeː=lɛnd/
großbritannien = /ɡʁoːsbʁiˈtani̯ən/
litau = /ˈliːtaʊ̯/
norweg = /ˈnɔʁ=veːɡ/
belarus = /belaˈʁʊs/
ecuador = /ekvaˈdoːʁ/
kamerun = /ˈkaməʁuːn/
kuwait = /kuˈvaɪ̯t/
dubai = /ˈduːbaɪ̯/
haiti = /haˈiːti/
hawaii = /haˈvaɪ̯i/
uruguay = /ˈuːʁuɡvaɪ̯/
nicaragua = /nikaˈʁaːɡu̯a/
singapur = /ˈzɪŋɡapuːʁ/
shanghai schanghai = /ʃaŋˈhaɪ̯/
seoul = /soːl/
dublin = /ˈdablɪn/
monaco = /moˈnako/
bologna = /boˈlɔnja/
sevilla = /zeˈvɪlja/
lyon = /li̯ɔ̃ː/
cannes = /kan/
provence = /pʁoˈvɑ̃ːs/
bretagne = /bʁəˈtanjə/
luzern = /luˈt͡sɛʁn/
lausanne = /loˈzan/
osnabrück = /ɔsnaˈbʁʏk/
paderborn = /paːdɐˈbɔʁn/
karlsruhe = "karl" ending "s" part "ruh" ending "e"
kaiserslautern = /kaɪ̯zɐsˈlaʊ̯tɐn/
bayreuth = /baɪ̯ˈʁɔɪ̯t/
chiemsee = /ˈkiːm=zeː/
gaza = /ˈɡaːza/
balkan = /ˈbalkaːn/
kaukasus = /ˈkaʊ̯kazʊs/
himalaya = /hiˈmaːlaja/
nahost = /naːˈʔɔst/
palästinens = /palɛstiˈnɛnz/
miami = /maɪ̯ˈɛmi/
manhattan = /mɛnˈhɛtən/
liverpool = /ˈlɪvɐ=puːl/
manchester = /ˈmɛnt͡ʃɛstəʁ/
wales = /veːls/
nato = /ˈnaːto/
unesco = /uˈnɛsko/
hamburg = /ˈham=bʊʁɡ/
bamberg = /ˈbam=bɛʁɡ/
augsburg = /ˈaʊ̯ks=bʊʁɡ/
holstein = /ˈhɔl=ʃtaɪ̯n/
innsbruck = /ˈɪns=bʁʊk/
wiesbaden = /ˈviːs=baːdən/
krefeld = /ˈkʁeː=fɛld/
elsäss = /ˈɛlzɛs/
bayerisch = /ˈbaɪ̯əʁɪʃ/
hanau = /ˈhaːnaʊ̯/
