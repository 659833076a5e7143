// The stems of less common verbs, in alphabetical order. verbs.lex says how they are written.

ähnel äusser balg balz bändel bausch bebilder becher beiss bibber bieder blaff blödel blubber böller bolz böt bräun
brezel bröckel brodel brösel brüst bück buckel büffel bugs buhl bums bürst büx datter dengel dorr drängel drechsel
dribbel drill drucks drüss duck dudel dümpel dürst dusel dutz duz eiter erschrak fackel faser fick fiedel fiep filz firm
fistel flacker fläz fledder fletsch flirr flög flöt flutsch frickel frön frotzel fuchtel furz futter gäll gält gängel
garn gatter gauner geister gilb gipfel gleiß glitsch glitzer glomm glucker glucks grabbel graps grapsch grätz grein
grien grummel gurgel häcksel halfter hamster hantel haper härm harr haspel hätschel hauch hebel hecht heck hedder heg
heims heisch heiss himmel höb höker hoppel hüb hudel hunz hup hüstel imker juchz juck kabbel kabel kack kalb kanzel
kaper kapp kasper kegel keil ketzer kiff klaub klecker klecks klimm klink klomm klön klotz klügel knarz knauser knebel
knips knobel knusper köchel kokel koller kork körn krall kram kraxel kreisel kribbel kringel krittel krümel kübel kuller
kungel kupfer kür kusch laber lächl lapp läpper laug lechz leier letz lins löcher loder löffel lotter lüd lull lümmel
lunger mäkel malm mangel matsch maunz mauschel mauser meissel merz meuchel mief mim modder model moder mops moser muck
müffel mumm mümmel münz nabel näsel nebel nestel nibbel niesel nipp nöl nuckel orgel paff päppel patsch patz peil
peitsch pell perl petz pfeffer pfropf pichel pick piek pinn plänkel plantsch plärr platsch plätt plausch plemper polter
popel pranger presch prickel prunk puff pul putsch quäk qualm quengel quick racker räkel rammel ramsch rank rappel
raschel räusper reiher reiss rekel renk riffel ringel röhr rotz rubbel ruckel rüffel rütt sabbel sabber säbel sack
sattel säusel schacher schachtel schauer scheffel scheiss scheitel schell scherbel scheuch scheuer schiller schind
schipp schlabber schlacker schlamp schlängel schleck schleier schleim schleiss schlenz schlinger schlitter schlotter
schluder schlüg schmaus schmeiss schmitz schmöker schmuddel schnalz schnarr schnäuz schnetzel schnief schniegel
schnippel schnips schnorchel schnörkel schnupf scholt schöss schrak schramm schredder schrumpel schüchter schulter
schunkel schwabbel schwänger schwefel schweiss schwel seih selch siez sinter sohl speicher spie spieß spöttel spräng
spul spurt sput staffel staks stäub stieb stipp stöckel stoppel stöpsel streun striegel strolch strotz stümper stürb
sudel süffel suhl takel tändel taps tingel tippel titel toll tos tracht träf träller trappel trät träufel treidel tricks
trief triez triller troll tröpfel trudel trumpf turtel unk wabbel waber wall werkel wetter wichs wiener wilder wimmer
wög wrang wrung wurm wurstel wusel zick zingel zirkel zock zoff zottel zuckel züngel zurr zwack
bedienstet = /bəˈdiːnstət/
inhaftier = /ɪnhafˈtiːʁ/

[+long_vowel]
bahr büss fliess flöss giess kör kor schiess spiess stöss
