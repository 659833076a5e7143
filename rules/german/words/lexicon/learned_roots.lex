// Latin and Greek roots that need a suffix. The rules read them well enough; they are listed so that
// a compound splits in the right place, and a loan does not fall apart into native stems.

// Latin verb roots, in their present and participle forms
ag akt aktiv zept zip fekt fiz fikt fakt jekt jiz lekt leg lig rekt reg rig spekt spiz strukt stru dukt duz dikt diz
trakt trah vent ven vers vert vis vid miss mitt press prim puls pell pos posit pon port form firm flex flekt
flu fund fus gress grad greg klam klar klus klud kred kurs kurr lat lok lud lus mand mens mot mov mut nunz
par part pend pens pet plex pliz plik plod plos put quis rupt sekt sequ serv sess sid sign sist skrib skript
solv solut son spir spond stanz stant stit stitu sum sumpt takt tang tend tens tent test tort tribu tribut vok
volv volut zed zess zis zit fer fin fess fug gest hib kult kup min mob nat not nov oper opt ord ordin
pass patri pekt punkt rat sent sens sult sert simul spekul temp termin tim turb val vari vit viv zentr zens
interpret kriminal sphär

// Other Latin and Romance stems
abstin adapt administr agit akkumul akzent alli ambul amput anim annull applaud argument arrog artikul assist
attest audit autor banal brill brut definit dekor deleg demonstr dent dezim digit diplom dokument domin dos dot dress
effiz eleg elimin emigr evalu exekut exist exot experiment explod fabrik famili fanat fasz feder föder feud figur filtr
finanz fisk fix flor fossil frequ frustr funkt gener genit glob gratul grav habit halluzin horizont hospit human
ident ignor illus illustr imit immun imper individu industr infiz inform initi innov inspir install integr
intellig intens invest irrit isol jubil jur just kalkul kandid kapaz kapit karik kass kastr
klassif kolleg kolon kombin komment kommun kompet kompliz kompon kondit konfer konkurr konsum kontin
kontroll korrig korrespond labor lament later legitim liber limit lingu liquid liter lizen magn manipul
marin materi matur maxim medi mediz medik medit ment migr milit miner minim minister moder modul molekul mont
moral motiv multipl munit nation navig neg neutr nomin numer nummer observ offiz okkup oppos optim orient origin
ornament oxid oxyd parlament passiv perfor period person pigment plur polar popul potent präsid präz prior
privileg prob produz profess profil prognost propag prost provinz provis publiz publik qualif qual quant radik
radi ration reakt reagenz real redakt redig refer reform region registr regul relat relig renov repar repräsent
reserv resid respir restaur revid revolut riv rot sakr san sankt sekret sekund semin senat sensat separ sex
simpl situ skand sold solid solidar sort sozi spezi spezif stabil stat station steril stimul stud subvent suggest
tabell tapez temper territori terror toler tot tradit trag train triv univers urban util vakz veget ventil verb
veter vibr viol virtu visu vokab vulg zelebr zement zertif zirkul zivil
diskut eskal evaku formul garant inhal intub kollekt kompos konzentr korrup legal legisl log lokal mobil nukle
pauschal privat qualit reklam rekrut sabot sanit suspend tabul turbul vakan

// Greek
akadem akust alg allerg alphabet analy analys analyt anarch anatom anthrop antik apath archä architekt aristo arithm
arom arteri arthr ästhet astr asthm athlet authent automat bakteri ballist bar bibl biot botan bronch
charakter chlor chrom chron dämon dem derm dermat diagnost dialekt didakt dogm dogmat dram dramat dynam
ego elast elektr elektron empir energ enthusi enzyklopäd epidem erot eth ethn etym gam gastr gen genet gloss
gnos gnost gramm grammat graph graf gymn gymnasi gyn harmon hist histor hydr hygi hypn hyster ideal ikon iron
kanon kardi kathol keram kinet klimat klin kom kosm kosmet krat krit krypt kybernet lept lex lexik lith
lyr lys lyt mag magnet man mathemat mechan melanchol melod method metr morph myst myth nekr nephr neur nom
nostalg ökonom olymp onym op optik organ orth ozean pädagog path pathet phag phan phantas fantas pharm pharmaz phas
phil phob phon phonet phor phras phys plasm plast pneum polem polit pragmat prakt problemat prophet psych psychiatr
rhetor rheum rhythm sarkas schemat semant semiot skept skler skop soph stas statist strateg stroph symbol
sympath symptom synthet systemat szen tax techn tekton the themat theor therap therapeut therm thes thet tom ton top
tox trauma traumat trop troph typ tyrann utop zykl zylindr zyn zyt
kategor

// Peoples and countries
afrik ägypt alban amerik arab argentin armen asiat austral belg brasil brasilian brit bulgar
chilen europ german hispan indian indones isl israel ital japan kanad kolumb korean kroat kuban marokk mexik
mongol norweg palästin pers peru portugies roman rumän serb sibir sizil skandinav slaw slowak slowen span syr
tunes ukrain vietnam

// The roots of science and medicine
aden adren akro alkal alkyl ammon amyl angi aort ästhes astro azid blast bul card cerebr chol chondr chor dendr diabet
dyn ektom embol embry emet enter enzephal ephem erg erythr fibr gingiv glyk gon gonad häm hämat hepat hyp ichthy kanzer
karb karzin kaust kephal kerat kin kolp kortik kran krin lakt laryng leuk lip lymph mening metall mnes myel myk narkot
nas nitr odont okul onk oph ophthalm ops orex ornith osm ot päd pept pharyng phleb phosphor phren phyl phyt
plas pleg pleur pnoe pod prokt pter pulmon rhin rhiz sept sinus som somn spasm sperm sten sthen stom sulf thorak thromb
thym thyre trach trich uret ureter uter vask ventr vesik zephal zerebr zerv zyst

// More Latin and Romance verbs
abol absorb adopt adress affirm agglomer akklimat akkredit akquir alarm altern ambigu annekt antizip appell apport
appret approb arrang arrond aspir assimil assozi balsam blam bombard dat debatt debüt dediz deduz defil
deform degrad dekant deklam deklar deklin dekret delir demol denunz depon deport deprim desert destill detekt deton
devalv dezid diffam differ diffund dimension din dirig diskrimin dispon disput distanz diverg divid doz drap dupliz edit
egal ejakul elabor eman emanzip emitt emul emulg enerv erod eru erupt etabl evolut evoz exhum exmatrikul expand exped
expliz explor expon extrah falsifiz favor flamb flan fluktu fokuss forc fragment frank frapp fris frott fung
fusion galvan gestikul glorif granul grass hasard hon honor hypnot illumin
immatrikul implant implement impliz impon imprägn improvis indiz induz injiz inkub inser insinu inspiz instrument
inton invent iter kalibr kanal kand kapitul kasch koal kodif kokett kollab kollid kolor kommand
kompens kompil kompliment komprim kondens kondol konfisz konfront konjug konserv konsolid konspir konstat konstern
konsult kontamin kontrah konverg konvert konzip kooper koordin kop kopul korrel korrod kre krep kulmin kultiv kumul kur
läd lanc lav legier makul mani manövr marod massakr masturb meditat memor menstru modif mok molest mon
mumif musiz nivell normal nuanc oblig offer okkult onan oszill parl parod penetr perzip pik pläd plak plan
portion postul prädestin präm präpar präsent prav proklam promen promov prononc prosper protest provoz pubert
quitt raffin ratif rebell reflekt regener rehabilit rekapitul rekurr remitt renomm requir resign respekt
result resüm retour rezens rezip rezit risk rival ruin salut schikan sediment sentiment segreg selekt sez signal
skal sond sped spend stagn standard stigmat stilis storn strangul strapaz subsum subtrah supplement tätow
titul torped transfer transpir trass travers triumph tup usurp vagabund valid verif vex vot

// After a connecting o, these keep the ch that they have at the start of a word: Biochemiker.
chem = /ç/ "em"
chirurg = /ç/ "irurg"
