// Common English words that the rules read rightly. They are listed so that they are known to be English, alone and
// in compounds.

access act action active activity add admin adult age aid aim air alley animal apple army arrow ash attic audit baby
bacon badge banking bash batch battle beach beam beat beef bench bike biker biking bird birth bishop bitch bite black
blade blame bless blizzard blow blue board boat bone book boom boost booth border bottle bottom bounce boy brain brake
branding brick bridge bright brook brown brunch brush bubble bucket buddy buggy bump bunny burn buster butler button buy
buzz bye cab cable cage cake call candle candy cannon cap cape captain card care carpet carry cash cat catch cater cave
center centre chain chair challenge champ chapel chapter charity chart chase chat cheap cheat check cheer cheese cherry
chess chest chicken chief child chill chip choice choose chop chuck church circle city claim clash classic clean clear
clerk click clinch clip clock cloud clown clutch coach coal coast code coding coin cold comic common content contest
cook cookie cool core corner cotton couch count counter court crack crash crazy cream credit creek crew crime crisis
critic crop cross crown crunch crush cry crystal cube culture cup curl curve custom cut cute cutter daddy daily dance
dancing dark dash date dating dawn day dead deal dealer dear death deep desk dirt dirty disc dish dive doctor doll dolly
doom door dope dot down draft drag drain draw dream drink drive driver driving drop drug drum dry duke dump dust dutch
duty eagle early earn earth east easy eat edge edit eight empty energy entry epic error exit face facing fact factor
factory fail fair fairy faith fake fame family fancy fat feature feed feel fiction field fifty fight file finish fire
fish fitness five flag flair flake flash flat flavour fleet flight flip float floor flop flow flower fly flyer follow
fool force forest forward foundation fox fracking frame freak free freeze french fresh frog fruit fry fuck fun function
funny future gadget gain galaxy gallery game gamer gaming gap gate gay gender gentle glitch globe glory glow goal god
good goose gospel grace grain grape grass gray green grey grid groove ground grow grunge guard guess guest guide guilty
gun guy gym hair happy harbour hash hate hater hawk head health heat heel help hidden high hike hill hip hipster history
hit hockey holiday holy home hood hook hop hope horse hot house hunt hunter hurry hustle hype ice indie industry inside
jacket jail jam jeans jeep jelly jet jingle jive job jog join joint joke joy judge juice jump jungle justice keen keep
kid kill king kingdom kitchen kite knee knife knight knock label lady lamb lane large laser late launch law lawn layer
lazy leaf leak lean learn lease leasing leave left lemon lesson liberty life light lime line lion little load loan lobby
local location lodge lonely long look loop lord loud lounge low lucky lunch magic mail make maker making mall map march
marry match meal mean meat medical meet member meme memory merge merry middle might mile milk mint mirror mom moon
morning motion mount mountain mouse mouth mud muffin mystery nail nanny nature navy near need needle nerd new news next
nice night nine noise noodle north notch number nurse oak off office officer oil old pace pad pain paint pair paper
parking party patch path pattern pay peace peach peak pearl peel peer penny pepper phone picture piece pink pipe pitch
place plain plate play player plot plug pocket point pony pool poor pork pound powder power practice price pride prime
prince print prison product project proud public punch purple puzzle quality queen queer quest quick rabbit race racer
racing rack raid rail ranch rating raw reach reef rescue rice ride rider right riot rise risk road roast rocket roof
room root rope round row rubber rule rush sad safe sail sale sample scale scan scare scene school scoop scooter scope
score scout scrabble scrap scratch scream screen screw script scroll sea seal search season seat second seed seek self
sell sense serve service session setting seven shade shadow shake shame shape share sharing shark sharp sheep sheet
shelf shell shelter shield shift shine ship shirt shit shock shoot shop shore short shot shout show shuffle shut shuttle
shy sick side sight silver sister site sitter six size skate skating sketch skill skin skip skirt skull slack slam slash
slave sleep sleeve slice slide slim slot slow small smash smell smile smoke smooth snack snake snap sneak snow soap
solution song soon sorry sound source south space speak speech speed spell spice spider spirit splash split spoil spoon
spot spread spy squad square stack stage stake stamp standing state stay steam steel step stone store storm story
straight stream street stretch strike string stroke strong stuff style summit sun sunny supper surf swap sweet swim
swing switch table tail take talk tape tea teach team teaser teen thank theme thing think third thread three thrill
throw thunder tide tight time timer timing title toast toe tool tooth topic torch tower town toy trade trader trading
traffic trail trap trash tree trial trip truck true trust try tune tuning turtle tweed tweet twelve twenty twin twist
ugly uncle under unit unity upper valley victory village vintage virgin voice vote voting wait wake want warning wash
waste watch wave way weak week weight whale wheel whip whistle white wide wife win window wine wing winner wire wise
wish witch wizard wood word work worker world worst worth wrap wrestle write writer wrong yard year yellow

// These are words of other languages too, and count as English only beside an English word.
[+homograph]
random staff salad bold lake pie pig spark bay beer blend cell coat dog dragon drill duck egg enter first hint hurt junk
kiss lab letter lock mad matter mill must neck poll punk rain red run sock summer taste tax tell turn walk hole dome
dress track spin luck strip kit hub bake pick gag garden hack jack dock main bat back bug diver flame market art balance
fade farm plane quote rich sky type wage bad band bank bar best big bill bit block boot boss box bring brief camp cent
chef fan fast film fit form fund gang gas gift gold grand hall hand hard hat hell hold horn kick land last level link
list man mark mask mix mode model name net note pack page park pass pin plan plant pop port post press rate rest ring
rock roll rose sand see send set sing soft sport spring stand star start stick still stock stop top train trend wall war
ware web well west will wind winter gore turner starr

// These enter no compound.
[+free_word]
and at by did for from him his if it its me much my or she us we when which why with yes yet
