// Less common native adjectives, and second members such as -adrig, in alphabetical order.

adrig armig aufmüpfig blättrig brüsk deftig dreissig dürftig eckig eitl elft fahrig farben fesch fies flau förmig frömm
fünft garstig gliedrig glimpflich gram grantig haarig hämisch harsch hehr heikel heikl heiss herrlich innig kalibrig
kantig karätig kärg kess knorrig knusprig lasch lastig lax lecker lüstern mollig mulmig näsig neunt patzig pingelig
porig prächtig quitt räudig reg rüd ruppig scheel scheußlich schnuckelig schultrig sechst semestrig sinnig spännig
stufig trächtig traut trünnig tumb weiss zackig zehnt zimperlich zünftig züngig zweit zwölft
hierfür = /hiːɐ̯ˈfyːʁ/
minütig = /miˈnyːt/ ending "ig"
reell = /ʁeˈɛl/
sekündig = /zeˈkʏnd/ ending "ig"

[+long_vowel]
spärlich süss
