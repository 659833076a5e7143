// French, Italian and Spanish words and names whose spelling does not show their language. A bare one is read
// rightly by the rules of that language.

// French
[from_french]
alain antoine armand baptiste benoît bernadette camille cécile chantal charlène christophe claire claude denise didier
dominique édith émile emmanuelle étienne fabienne fabrice florence françois françoise gaston geneviève gérard germain
gilles guillaume henri hervé jacqueline janine jeanne jeannette jérôme jules julien juliette laurent lionel lucien
madeleine margaux marguerite mathieu matthieu maurice michèle mireille monique noël olivier philippe renée roxane
sébastien serge sylvie thierry valérie véronique yvette balzac baudelaire beauvoir bizet braque camus cézanne chirac
chopin curie debussy degas delacroix depardieu descartes diderot dumas dupont flaubert foucault gauguin gaulle giscard
hollande lagarde macron manet matisse mitterrand molière monet montaigne montesquieu pasteur piaf pompidou proust ravel
renoir ribéry rimbaud robespierre rodin rousseau sarkozy sartre toulouse truffaut verne voltaire zidane alsace amiens
avignon besançon bourgogne calais chamonix cherbourg clermont dijon élysée fontainebleau grenoble havre limoges loire
lorraine lourdes louvre montmartre montpellier montreux nantes neuchâtel nîmes orléans poitiers rhône rouen sorbonne
strasbourg toulon verdun versailles vichy auchan carrefour cartier chanel citroën danone dior givenchy hermès lacoste
michelin nestlé peugeot renault vuitton amour avec banlieue bonjour bureau cidre concorde crème cuisine déjà dessous
fromage gauche grandeur hôtel jeunesse liberté maison merci mousse noir nouveau nouvelle petit première soirée suisse
troubadour vogue voilà
blanc = /blɑ̃/
caen = /kɑ̃/
charité = /ʃariˈte/
citroen = /sitroˈɛn/
deluxe = /dəˈlyks/
etienne = /eˈtjɛn/
femme = /fam/
francois = /frɑ̃ˈswa/
gerard = /ʒeˈrar/
jerome = /ʒeˈrom/
lille = /lil/
maizière = /mɛˈzjɛr/
nestle = /nɛsˈle/
notre = /ˈnɔtrə/
portemonnaie = /pɔrtmɔˈne/
reims = /rɛ̃s/
yves = /iv/
seine = /sɛn/ [+homograph]
mont = /mɔ̃/ [+homograph]
beaujolais = /boʒoˈlɛ/
chevrolet = /ʃɛvroˈlɛ/
québec quebec = /keˈbɛk/

// Italian
[from_italian]
alessandro angelo chiara enrico francesca francesco gianni gina giorgio giovanni giulia giulio giuseppe luciano luigi
marcello michelangelo paolo pietro riccardo salvatore sergio vincenzo vittorio armani berlusconi boccaccio botticelli
caravaggio draghi ferrari gucci lamborghini machiavelli maserati meloni mussolini paganini pavarotti puccini renzi
rossini salvini versace vinci vivaldi bruschetta ciabatta dolce focaccia gelato macchiato maggiore pecorino prosciutto
ricotta stracciatella tagliatelle
brescia = /ˈbreʃa/
cagliari = /ˈkaʎari/
cesare = /ˈt͡ʃezare/
giacomo = /ˈd͡ʒakomo/
medici = /ˈmedit͡ʃi/
perugia = /peˈrud͡ʒa/
vicenza = /viˈt͡ʃent͡sa/

// Spanish
[from_spanish]
alejandro enrique felipe guillermo ignacio javier jorge juan julio miguel raúl alvarez chavez fernandez gomez gonzalez
guevara gutierrez hernandez jimenez lopez martinez perez ramirez rodriguez sanchez suarez vazquez fajita guacamole
jalapeño mojito nacho rioja tequila
garcia = /ɡarˈsia/
jose josé = /xoˈse/
joaquin = /xoaˈkin/
quijote = /kiˈxote/
rajoy = /raˈxɔɪ̯/
tijuana = /tiˈxwana/
guadalajara = /ɡwadalaˈxara/
cruz = /kruz/
che = /t͡ʃe/ [+homograph]
