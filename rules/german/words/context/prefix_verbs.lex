// The usual kind of a verb, where its place in the clause does not show it. Strong verbs have each of their stems.
// An unlisted verb with um-, durch-, voll- or wieder- is separable; one with über-, unter-, hinter- or wider- is not.

[usually_inseparable]
// um-: "around, on all sides"
umarm umbrand umbraus umdräng umfangen umfäng umfing umfass umfaß umflatter umflecht umflocht umflieg umflog
umfließ umfloss umflut umfried umgarn umgaukel umgeb umgib umgab umgrenz umgürt umhals umheg umhüll umjubel
umkämpf umklammer umkränz umkreis umkurv umlager umlauer ummantel ummauer umnacht umnebel umrahm umrand umränder
umrank umreiß umring umrund umsäum umschiff umschleich umschlich umschließ umschloss umschling umschlang
umschmeichel umschnür umschwärm umschweb umschwirr umsegel umsegl umsorg umspann umspiel umspinn umspül
umstrahl umstrick umström umtanz umtos umwall umweb umwob umweh umwerb umwirb umwarb umwickel umwickl umwind
umwitter umwog umwölk umwucher umzäun umzingel umzingl
// Participles that differ from every form of the separable verb
umflossen umflochten umgangen umrissen umschlossen umschlungen umsponnen umstanden umstritten umworben umwunden
// Of both kinds, but mostly this
umfahr umfähr umfuhr umgeh umging umschreib umschrieb

// durch-: "all through"
durchbeb durchblut durchbohr durchbrech durchbrich durchbrach durchdenk durchdacht durchdring durchdrang
durcheil durchfeucht durchflieg durchflog durchfließ durchfloss durchflut durchforsch durchforst durchfurch
durchglüh durchkämm durchkreuz durchlauf durchläuf durchlief durchleb durchleid durchlitt durchleucht durchlöcher
durchlüft durchmisch durchnäss durchpflüg durchquer durchschau durchschreit durchschwimm durchschwamm
durchsieb durchstöber durchstoß durchstreif durchström durchsuch durchtränk durchtrenn durchwach durchwander
durchwat durchweb durchwob durchweh durchweich durchwirk durchwühl durchzech durchzuck
durchbrochen durchdrungen durchflossen durchlitten durchschritten durchschwommen durchtrieben durchwachsen durchzogen

// voll-: "to the end"
vollbring vollbracht vollend vollführ vollstreck vollzieh vollzog

[usually_inseparable +forms_compounds]
hinterblieben wiederhol überblend überbrück überhol überleb überprüf überrasch überred überroll überschreib
übersetz überwach überweis überzeug unterbrech unterdrück unternehm unterstütz untersuch

[usually_separable]
// über-: "across, over the edge"
überbleib überbord überfließ überfloss übergreif überhäng überkipp überkoch überlauf überläuf
überleit überquell überquill überquoll
überschäum überschnapp überschwapp übersiedel übersiedl übersprudel übersprüh überstreif überström überstülp überwechsel
// unter-: "beneath, in among"
unterbring unterbutter unterduck untergeh unterging unterhak unterheb unterjubel unterkomm unterkam
unterkriech unterkroch unterkrieg untermeng untermisch unterordn unterpflüg unterrühr unterschlüpf untertauch
// wider-: "back"
widerhall widerkling widerschein widerspiegel widerspiegl widerstrahl

// Words that only look like forms of an inseparable verb
[+false_verb]
umgehend durchgehend übernächst überlaut überbreit überreif übervoll überzart vollfett vollreif übermacht
umfahrt umlagerung
