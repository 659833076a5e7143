// Less common native nouns and old loans, in alphabetical order. nouns.lex says how they are written.

äder äsch auer backen bahr bai bak bälg balz bard bärlauch batzen bausch bäusch beck bergfried biese biest bilch bilg
bims blach bläs blattern bless blüs bollen bonz borg böschung brachs brack bramm bräter bresch brodem brosch bröt bruch
brüch brühe brunft brunst brünst buckel bückling buhn bült bürzel büschel büst butz datscha daub däum dold döner dörn
dös drachm drilling drog droh drohn droschk drud dünger eiweiss ess fäd fähn fähnrich fält faul fäul faun fax fehn
felchen fete fitt flämm flaum flaus flausch flecht fleiss flitter flöck flor flöz fluk flunk fön fork frack fräck fratz
frett frust fuder fünk gallert gäss gau gäul gaup geck geifer geisel gemme gerber gert gluck glyph gneis gockel gondel
gong gör goss gracht gral grann grät greif grieb griffel grips gropp grüb grüft güll guss güss hag häk halfter hantel
häpp haspel häub hax hederich hehl heller hieb höcker hoden holm hord hort hös husse hyph imker iod jäck jauch jopp jurt
jut kaff käfig kähn kalm kämmer känn kaper käpp karde karren kärt kaste kiez kipferl kipfl kipp kiss kitsch kladd
klafter klamp klampf klapp kleiber kleister klinker klops klötz klüft klumpen klüngel klupp knack knäck knagg knast
knilch knirps knöll knöt knoten knut kobel köhler kokk kolk koog kramp krax kremp kringel kröpf krück kruk krum kruppe
kuhl kumpf kumt küp kupplung kürschner kuttel lach laib lake lapp läpp lesb letter lift löck loip lumm lumpen mäh mahd
mähr makler märsch maser mäst matsch mauk meiler meld memm metz mief mien miere miez minn mispel mist mohr monster mopp
möps muffel muhm muld mull mumps myrrh myrt näpf näs nippel nisse nopp norn nutt nymph ocker öd olm öse pächter panz
paste pegel pfaff pfett pfiff pflanzl pflöck pfört pföt pfründ pfuhl pick pimmel pimpf pinn pirsch pist plomb pock poker
polder poller popel pore pött prahm prank pratz preuss prick priem prim pris pritsch prunk puck puff puffer pulk pull
pulp punz püpp putt quapp queck raster raut reck reif reigen reisig rieg riem rob rodel rogen rös röss rüf rümpf run
runkel rüster saibling salm sänft säum schäfer schak schäl schär schärp scheffel scheich scheid schipp schlämm schlamp
schlegel schlepp schlick schlier schlips schlumpf schlümpf schlünd schlupf schmarren schmer schmerl schmiel schnäpp
schneis schnörkel schnulz schnupp schnut schober schoko schöpf schorl schrann schrat schrein schripp schrull schrund
schüb schund schur schurz schwall schwänk schwemm schwengel schwing schwips seidel seim sepp sockel sod sole sparr spätz
spengler spes sphinx spier splint splitt spor spreit spröss spruch sprüch spuk spund stadel steng sterz stoppel stößel
strang sträng strauss streb streusel striem stripp strunk strünk stüb stuck stull stulp stümper stumpf stümpf stuss süpp
tarn täsch täss täub tobel trauf treber trens tresp trester tripper troddel trög tropf tröpf tross trott trumm trümmer
trut tub tuff tünch tunt tupfen unz wack waid walm wamp warft wart wedel weh wehr weich weiler werg winzer wirsing wisch
wrack wulst wülst wurf würf zäpf zarg zaum zick zill zimbel zirb zof zoff zott zwerch zwieback zwilch zwitter

[+long_vowel]
brach knutsch latsch pröpst tratsch vögt zart zierd

[+short_vowel]
bold
