"""Common words of legal drafting that look unlike in English and in French.

They give a first rough pairing across languages, from which `lexicon` learns the rest.
"""

WORDS = """
may peut peuvent pourra; shall doit doivent devra tenu; must obligé; not pas aucun aucune nul;
if si lorsque; unless sauf; except excepté; despite malgré; subject réserve; without sans;
before avant; after après suivant; during pendant durant; within délai; until jusqu; since depuis;
between entre; against contre; under vertu; only seulement uniquement; also aussi également;
other autre; same même; each chaque chacun; all tout toute tous; more plus; less moins inférieur;
least minimal; first premier première; last dernier dernière; next prochain; new nouveau nouvelle;
two deux; three trois; four quatre; five cinq; seven sept; eight huit; nine neuf; ten dix;
twelve douze; fifteen quinze; twenty vingt; thirty trente; sixty soixante; half moitié; day jour;
week semaine; month mois; year an année exercice; hour heure; time moment temps;
quarterly trimestriel trimestrielle trimestre; daily quotidien; end fin; immediately aussitôt;
act loi; regulation règlement réglementaire; rule règle; section article; subsection paragraphe;
schedule annexe; law droit; court tribunal; order ordonnance arrêté; offence infraction;
fine amende; penalty sanction; evidence preuve; hearing audience audition; appeal appel;
agreement accord entente convention; notice avis aviser; report rapport; statement déclaration;
record registre dossier; book livre; information renseignement; written écrit; name nom;
request demande demander; send envoyer envoi transmettre; receive recevoir reçu réception;
give donner; provide fournir; make faire fait; take prendre; keep conserver; use utiliser usage;
hold détenir détient détenu; holder détenteur titulaire porteur; owner propriétaire;
appoint nommer nomination; meeting assemblée réunion; director administrateur; officer dirigeant;
board conseil; chair président; auditor vérificateur; trustee fiduciaire; trust fiducie;
agent mandataire; customer client; party partie; third tiers; office bureau siège;
business entreprise activité commercial; corporation société; foreign étranger étrangère;
share action; shareholder actionnaire; security titre; issue émettre émis émission; fund fonds;
class catégorie; price prix; amount montant somme; value valeur; number nombre numéro; rate taux;
fee frais; cost coût; money argent; cash espèces; currency monnaie devise;
pay payer paiement verser versé versement; debt dette; creditor créancier; loan prêt; loss perte;
account compte; asset actif; property bien; income revenu; tax impôt; insurance assurance;
buy acheter achat; sell vendre; sale vente; offer offre; market marché; trade négociation négocier;
clearing compensation; margin marge; collateral garantie sûreté; default défaut défaillance;
delivery livraison livrer; expire échéance; outstanding circulation; underlying jacent;
increase augmenter augmentation; reduce réduire réduit réduction;
exceed dépasser excéder supérieur; amend modifier modification; repeal abroger abrogé;
replace remplacer; cancel annuler; round arrondi; allow permettre autoriser;
prohibit interdit interdire; require exiger exigence; comply conformer; deem réputé;
believe estime; know connaissance; disclose communiquer divulguer; review examen;
liable responsable; liability responsabilité; power pouvoir; duty fonction obligation; risk risque;
purpose but; means moyen; manner façon modalité; place lieu; case cas; event événement;
follow suivre; include comprend notamment; refer visé; apply applique applicable; remain demeure;
fair équitable juste; whole entier; additional supplémentaire; equal égal; threshold seuil
"""
