// Words in Latin letters whose spelling does not show their language.

[from_german]
adenauer allgemeine bach bahn bayer bayern beethoven benz berliner bild borussia brahms braun bremen bundesbank
bundesliga bundestag daimler der deutsch deutsche deutschland dortmund dresden einstein engels frankfurt frankfurter
franz freud friedrich fritz goethe handelsblatt hans haydn hegel heidegger heine heinz helmut hertha hitler jürgen
jurgen kafka kaiser kant karl klaus klein kohl kurt leipzig leverkusen lidl ludwig lufthansa marx merkel miele mozart
müller muller münchen nietzsche opel otto porsche reich sachs schalke schauble schiller scholz siemens spiegel strauss
stuttgart süddeutsche und ursula wagner weber weidmann welle welt werder wien wilhelm wolfgang zeit zeitung

// Words that are read by their letters.
[from_elsewhere]
alfa alpha anna anti audio auto beta coca cola costa delta demo extra formula info logo mega metro mini multi
natura nova para polo porto promo radio santa solo terra turbo ultra villa viva
