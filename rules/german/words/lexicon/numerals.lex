// Number words. They compound freely: acht-zehn-hundert-acht-und-vierzig.

[+number_stem] cost -2
null eins zwei zwo drei fünf sechs sieben acht neun zehn elf zwölf
zwanzig dreißig fünfzig siebzig achtzig neunzig
vier = /fiːʁ/
vierzehn = /ˈfɪʁ=t͡seːn/
vierzig = /ˈfɪʁt͡s/ "ig"
viertel = /ˈfɪʁtəl/
sechzehn = /ˈzɛç=t͡seːn/
sechzig = /ˈzɛçt͡s/ "ig"
siebzehn = "sieb" part "zehn"
dritt siebt drittel fünftel sechstel siebtel achtel neuntel zehntel elftel zwölftel
erst = /eːʁst/
ein

[+number_stem +round_number]
hundert
tausend
einhundert = "ein" part "hundert"
eintausend = "ein" part "tausend"

[]
million = /mɪˈli̯oːn/
milliard = /mɪˈli̯aʁd/
billion = /bɪˈli̯oːn/
billiard = /bɪˈli̯aʁd/
anderthalb = /ˈandɐt=halb/
einhalb = /aɪ̯nˈhalb/
fach mal
mals = /maːls/
eineinhalb = /aɪ̯nʔaɪ̯nˈhalb/
zweieinhalb = /t͡svaɪ̯ʔaɪ̯nˈhalb/
dreieinhalb = /dʁaɪ̯ʔaɪ̯nˈhalb/
viereinhalb = /fiːɐ̯ʔaɪ̯nˈhalb/
