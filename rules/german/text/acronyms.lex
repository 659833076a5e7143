// Words on which the guesses of acronyms.rul would fail. A key in small letters holds for capitals too.

// Spelled out, though they could be pronounced or are often written small.
[+spelled]
lkw pkw adac afd agb aok ard dpa eu faz gmbh hiv ihk usa usb uv url api cpu edv ekg eeg ice
ap afp epd kna ddp adn dapd
ADHS AStV EuGH eV IAEA IAEO IEEE OECD OSZE UdSSR UNHCR USPD ISBN HDMI DSGVO ÖPNV EKD
oHG OVG OLG SUV AfA ADFC BGBl UStG EStG StVO StPO ZPO NSDAP KPdSU ok
ABB AEG AMG CEO IOC BVerfG BVerwG
AG EG IG IT KI UN US OB OP

[-spelled]
// Acronyms that are spoken.
aids asta bafög bund dax din eta fan fax fifa gau gif iban isaf iso kat lan nasa nato opec pin pisa
ram rom sim tan taz tüv uefa ufo uno vip zip ascii

// Short words in capitals.
ab ach all als alt am amt an arm art auf aus bad bar bau bei bin bis box bus da das dem den der des die dir
du ehe ei ein eis elf eng er es fit für gab gar gas gib gut hat her hin hof hut ich ihm ihn ihr im in ins
ist ja je job kam kur los mag mai mal mir mit mut nah neu nie not nun nur oft oh ohr öl oma opa ort
pro rad rat rot ruf sah see sei sie so tag tal tat tee tod top tor tot tun tür tut uhr um und uns vom von
vor war was weg wem wen wer wie wir wo wut zoo zu zug zum zur

// Interjections.
hm hmm hmmm mhm mmh pst psst sch ssh brr grr pff tss
