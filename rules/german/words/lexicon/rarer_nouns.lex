// Less common native nouns and old loans, in alphabetical order. nouns.lex says how they are written.

äder auer backen bahr bai bak bälg balz bard bärlauch batzen bausch bäusch beck bergfried biest bilch bims blach bläs
blattern bless blüs bollen bonz borg böschung brack bräter bresch brodem brosch bröt bruch brüch brühe brunft brunst
brünst buckel bückling buhn bürzel büschel büst butz daub däum dold döner dörn dös drachm drilling drog droh drohn
droschk drud dünger eiweiss ess fäd fähn fähnrich fält faul fäul fitt flämm flaum flaus flausch flecht fleiss flitter
flöck flor flöz fork frack fräck fratz frett frust fuder fünk gallert gäss gau gäul geck geifer geisel gerber gert
gockel gondel gong gör goss gracht gral grät greif grieb griffel grips grüb grüft güll guss güss hag häk halfter hantel
häpp haspel häub hax hederich hehl heller hieb höcker hoden holm hord hort hös imker jäck jauch jut kaff käfig kähn
kämmer känn kaper käpp karren kärt kiez kipferl kipfl kipp kiss kitsch kladd klafter klapp kleiber kleister klinker
klops klötz klüft klumpen klüngel knack knäck knast knilch knirps knöll knöt knoten knut köhler kolk kremp kringel kröpf
krück krum kuhl kumpf kupplung kürschner kuttel lach laib lapp läpp lesb letter lift löck lumpen mäh mähr makler märsch
maser mäst matsch meiler meld mief mien miez minn mispel mist mohr monster mopp möps muffel muld mull mumps näpf näs
nippel nopp nutt ocker öd olm öse pächter panz pegel pfiff pflanzl pflöck pfört pföt pfründ pfuhl pick pimmel pimpf pinn
pirsch pist pock poker polder poller popel pött prahm prank pratz preuss prim pris pritsch prunk puck puff puffer pulk
pull püpp putt quapp raster raut reck reif reigen reisig rieg riem rob rodel rogen rös röss rümpf run runkel rüster
saibling salm sänft säum schäfer schäl schär schärp scheffel scheich scheid schipp schlämm schlamp schlegel schlepp
schlick schlier schlips schlumpf schlümpf schlünd schlupf schmarren schmer schnäpp schneis schnörkel schnulz schnupp
schnut schober schoko schöpf schorl schrat schrein schrull schrund schüb schund schur schurz schwall schwänk schwemm
schwengel schwing schwips seidel seim sepp sockel sod spätz spengler spes splint splitt spor spröss spruch sprüch spuk
spund stadel sterz stoppel stößel strang sträng strauss streb streusel striem stripp strunk strünk stüb stuck stull
stulp stümper stumpf stümpf stuss süpp tarn täsch täss täub tobel trauf treber trester tripper troddel trög tropf tröpf
tross trott trumm trümmer trut tub tuff tünch tunt tupfen unz waid walm wamp warft wart wedel weh wehr weich weiler werg
winzer wirsing wisch wrack wulst wülst wurf würf zäpf zarg zaum zick zimbel zirb zof zoff zwerch zwieback zwilch zwitter

[+long_vowel]
brach knutsch latsch pröpst tratsch vögt zart zierd
