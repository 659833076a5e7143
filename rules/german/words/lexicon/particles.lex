// Prefixes that carry a stress of their own: verb particles, and un-, ur- and the like.

auf aus bei ein durch zu fort nieder gegen neben zwischen außen innen ober hinten wieder
ur dar cost 2
da cost 6
erz cost 3
nach = /naːx/
vor = /foːʁ/
vorder = /ˈfɔʁdəʁ/
her = /heːʁ/ cost 3
außer = /ˈaʊ̯səʁ/
binnen inne weiter

[+short_vowel]
ab an um un mit hin weg
ob cost 5

[+wavering]
über unter hinter wider miss
ueber = "über"
miß = "miss"

// Two particles in one, stressed on the second
[]
herab = /hɛˈʁap/
heran = /hɛˈʁan/
herauf = /hɛˈʁaʊ̯f/
heraus = /hɛˈʁaʊ̯s/
herbei = /hɛɐ̯ˈbaɪ̯/
herein = /hɛˈʁaɪ̯n/
herüber = /hɛˈʁyːbəʁ/
herum = /hɛˈʁʊm/
herunter = /hɛˈʁʊntəʁ/
hervor = /hɛɐ̯ˈfoːʁ/
hinab = /hɪˈnap/
hinauf = /hɪˈnaʊ̯f/
hinaus = /hɪˈnaʊ̯s/
hindurch = /hɪnˈdʊʁç/
hinein = /hɪˈnaɪ̯n/
hinüber = /hɪˈnyːbəʁ/
hinunter = /hɪˈnʊntəʁ/
hinweg = /hɪnˈvɛk/
hinzu = /hɪnˈt͡suː/
hinterher = /hɪntɐˈheːʁ/
voran = /foˈʁan/
voraus = /foˈʁaʊ̯s/
vorbei = /foːɐ̯ˈbaɪ̯/
vorüber = /foˈʁyːbəʁ/
vorweg = /foːɐ̯ˈvɛk/
vorher = /foːɐ̯ˈheːʁ/ cost 6
dabei = /daˈbaɪ̯/
dafür = /daˈfyːʁ/
dagegen = /daˈɡeːɡən/
daher = /daˈheːʁ/
dahin = /daˈhɪn/
dahinter = /daˈhɪntəʁ/
daneben = /daˈneːbən/
daran = /daˈʁan/
darauf = /daˈʁaʊ̯f/
darüber = /daˈʁyːbəʁ/
darunter = /daˈʁʊntəʁ/
davon = /daˈfɔn/
davor = /daˈfoːʁ/
dazu = /daˈt͡suː/
dazwischen = /daˈt͡svɪʃən/
zurück = /t͡suˈʁʏk/
zurecht = /t͡suˈʁɛçt/
zusammen = /t͡suˈzamən/
zuvor = /t͡suˈfoːʁ/
zuwider = /t͡suˈviːdəʁ/
zugute = /t͡suˈɡuːtə/
zugrunde = /t͡suˈɡʁʊndə/
zustande = /t͡suˈʃtandə/
beiseite = /baɪ̯ˈzaɪ̯tə/
beisammen = /baɪ̯ˈzamən/
bevor = /bəˈfoːʁ/
empor = /ɛmˈpoːʁ/
entgegen = /ɛntˈɡeːɡən/
entlang = /ɛntˈlaŋ/
entzwei = /ɛntˈt͡svaɪ̯/
einher = /aɪ̯nˈheːʁ/
umher = /ʊmˈheːʁ/
überein = /yːbɐˈʔaɪ̯n/
gegenüber = /ɡeːɡənˈʔyːbəʁ/
aneinander = /anʔaɪ̯ˈnandəʁ/
aufeinander = /aʊ̯fʔaɪ̯ˈnandəʁ/
auseinander = /aʊ̯sʔaɪ̯ˈnandəʁ/
durcheinander = /dʊʁçʔaɪ̯ˈnandəʁ/
ineinander = /ɪnʔaɪ̯ˈnandəʁ/
nebeneinander = /neːbənʔaɪ̯ˈnandəʁ/
übereinander = /yːbɐʔaɪ̯ˈnandəʁ/

// Spoken short forms
[+short_vowel] cost 2
ran rum dran drum drin runter
[] cost 2
raus rauf rüber drauf drüber

// Learned prefixes that are stressed before a whole word: Antikörper, Vizekanzler
[] cost 3
mini = /ˈmɪni/
anti bio euro extra makro mikro mono multi neo öko pseudo psycho super tele turbo ultra
mega giga kilo milli nano hyper audio kontra meta poly thermo hydro foto photo retro semi infra
vize = /ˈfiːt͡sə/
video = /ˈviːdeo/
elektro = /eˈlɛktʁo/
ex cost 9
