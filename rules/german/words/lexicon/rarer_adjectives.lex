// Less common native adjectives, and second members such as -adrig, in alphabetical order.

adrig armig aufmüpfig blättrig brüsk deftig dürftig eckig eitl fahrig farben fesch fies flau förmig frömm garstig
gliedrig glimpflich gram grantig haarig hämisch harsch hehr heikel heikl herrlich innig kalibrig kantig karätig kärg
kess knorrig knusprig lasch lastig lax lecker lüstern minütig mollig mulmig näsig patzig pingelig porig prächtig quitt
räudig reg rüd ruppig scheel scheußlich schnuckelig schultrig sekündig semestrig sinnig spännig spärlich stufig trächtig
traut trünnig tumb zackig zimperlich zünftig züngig
