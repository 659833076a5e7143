// Less common native adjectives, and second members such as -adrig, in alphabetical order.

adrig armig aufmüpfig blättrig brüsk deftig dreissig dürftig eckig eitl elft fahrig farben fesch fies flau förmig frömm
fünft garstig gliedrig glimpflich gram grantig haarig hämisch harsch hehr heikel heikl heiss herrlich innig kalibrig
kantig karätig kärg kess knorrig knusprig lasch lastig lax lecker lüstern minütig mollig mulmig näsig neunt patzig
pingelig porig prächtig quitt räudig reg rüd ruppig scheel scheußlich schnuckelig schultrig sechst sekündig semestrig
sinnig spännig spärlich stufig trächtig traut trünnig tumb weiss zackig zehnt zimperlich zünftig züngig zweit zwölft

[+long_vowel]
süss
