"""The drafter's stock phrases: which ones mean the same, and what turns on each.

Words are harmless to exchange only if they are on one line here, so a missing line costs a false
alarm and never a missed difference. A line is `English | English / French | French`, and goes on
in the lines indented under it.
"""

from enum import StrEnum


class Topic(StrEnum):
    """What a difference is about, the most telling first."""

    FIGURE = "figure"
    CURRENCY = "currency"
    BASIS = "basis"
    PERIOD = "period"
    COMPARATOR = "comparator"
    MODAL = "modal"
    NEGATION = "negation"
    DECIDER = "decider"
    REFERENCE = "reference"
    CONDITION = "condition"
    SCOPE = "scope"
    CONNECTIVE = "connective"
    WORDS = "words"


PHRASES: dict[Topic, str] = {
    Topic.CURRENCY: """
        Canadian dollar | CAD / dollar canadien | CAD
        United States dollar | US dollar | U.S. dollar | USD / dollar américain | dollar US | USD
        euro | EUR | € / euro | EUR | €
        $ | dollar / $ | dollar
    """,
    Topic.BASIS: """
        per share | for each share / par action | pour chaque action
        per contract | for each contract / par contrat | pour chaque contrat
        per unit | for each unit / par unité | pour chaque unité
    """,
    Topic.PERIOD: """
        business day / jour ouvrable
        trading day / jour de bourse | jour de négociation
        calendar day / jour civil
        hour / heure
        day / jour
        week / semaine
        month / mois
        year / an | année
        daily / quotidiennement
        monthly / mensuellement
        quarterly / trimestriellement
        annually | yearly / annuellement
    """,
    Topic.COMPARATOR: """
        less than | lower than | fewer than | smaller than | < / inférieur à | moins de
            | de moins de | <
        more than | greater than | higher than | larger than | in excess of | exceed | exceeding
            | is more than | is greater than | is in excess of | >
            / supérieur à | plus de | de plus de | dépasse | dépassent | dépassant | excède
            | excèdent | excédant | est supérieur à | sont supérieurs à | >
        at least | not less than | no less than | no fewer than | not fewer than | or more
            | equal to or greater than | greater than or equal to | equal to or more than | ≥
            / au moins | ou plus | égal ou supérieur à | supérieur ou égal à | ≥
        at most | not more than | no more than | not exceeding | or less | does not exceed
            | do not exceed | equal to or less than | less than or equal to | ≤
            / au plus | ou moins | égal ou inférieur à | inférieur ou égal à | ne dépasse pas
            | ne dépassent pas | n’excède pas | n’excèdent pas | ≤
        equal to | = / égal à | =
        before | prior to | earlier than / avant | antérieurement à | préalablement à
        after | subsequent to | later than / après | postérieurement à
        on or before | no later than | not later than / au plus tard
        on or after | no earlier than | not earlier than / au plus tôt
        within / dans un délai de
        up to / jusqu’à concurrence de
        above / au-dessus
        below / au-dessous
        minimum / minimum | minimal
        maximum / maximum | maximal
        earliest / la plus hâtive
        latest / la plus tardive
    """,
    Topic.MODAL: """
        may | is permitted to | are permitted to | is authorized to | are authorized to
            | has the power to | have the power to | shall have the power to
            | has the authority to | have the authority to | shall have the authority to
            / peut | peuvent | pourra | pourront | est autorisé à | sont autorisés à
            | a le pouvoir de | ont le pouvoir de
        shall | must | is required to | are required to | is obliged to | are obliged to
            / doit | doivent | devra | devront | est tenu de | sont tenus de
        will /
        can /
        should / devrait | devraient
        might | could / pourrait | pourraient
    """,
    Topic.NEGATION: """
        not / ne
        / pas
        no / aucun | aucune | nul | nulle
        none /
        nothing / rien
        never / jamais
        nor / ni
        neither /
        non / non
        without / sans
    """,
    Topic.DECIDER: """
        committee / comité
        board / conseil
        minister / ministre
        superintendent / surintendant
        governor / gouverneur
        court / tribunal
        regulator / autorité de réglementation
        president / président
    """,
    Topic.CONDITION: """
        if | where | when | whenever | in the event that | in the event of | in cases where
            | in the event | in the case where | provided that | on condition that
            / si | s’il | s’ils | lorsque | quand | dans le cas où | dans les cas où | au cas où
            | dans l’éventualité où | à condition que | pourvu que
        unless | except if | except where / sauf si | à moins que
        except | save for | other than | with the exception of | apart from
            / sauf | à l’exception de | excepté | hormis | autre que
        subject to / sous réserve de
        despite | notwithstanding | in spite of / malgré | nonobstant | en dépit de
        only | solely | exclusively / seulement | uniquement | exclusivement
        originally | initially / initialement | à l’origine | originellement
        as a general rule | generally | in general | it shall be the general rule that
            / en règle générale | généralement | en général | de façon générale
            | de manière générale
        ordinarily | normally | usually / habituellement | normalement | ordinairement
        however | nevertheless | nonetheless / toutefois | cependant | néanmoins
        until / jusqu’à
        to the extent that | in so far as | insofar as / dans la mesure où
    """,
    Topic.SCOPE: """
        all | each | every / tous | toutes | chaque
        any / tout
        some / certains | certaines
        including / y compris | notamment
        this | these / présent | présente
    """,
    Topic.CONNECTIVE: """
        and | & | as well as / et | ainsi que
        or / ou
        and/or / et/ou
    """,
    Topic.WORDS: """
        under | pursuant to | in accordance with | according to | by virtue of
            / en vertu de | aux termes de | conformément à | en application de | au titre de | selon
        in respect of | with respect to | with regard to | regarding | concerning | in relation to
            | relating to / à l’égard de | relativement à | concernant | en ce qui concerne
            | à propos de | au sujet de | relatif à | relative à
        to | in order to | so as to /
        / pour | afin de | en vue de | dans le but de
        for the purposes of | for purposes of / aux fins de | pour l’application de
        because of | by reason of | owing to | as a result of / en raison de | du fait de
        by means of | by way of / au moyen de | à l’aide de
        during | in the course of / pendant | durant | au cours de
        on | upon /
        among | amongst /
        while | whilst /
        also | in addition | additionally | furthermore | moreover
            / aussi | également | en outre | de plus
        therefore | accordingly | consequently / donc | par conséquent | en conséquence
        immediately | forthwith | at once / immédiatement | sur-le-champ
        case by case | on a case-by-case basis / au cas par cas
        in proportion | proportionately | proportionally / proportionnellement
        set out | set forth / énoncé
        is | are / est | sont | sera | seront
        was | were / était | étaient
        has | have / a | ont
        / soit | soient
        does | do /
        its | his or her / son | sa | ses
        / de | du | des
        / à | au | aux
        decide | determine / décide | décident | détermine | déterminent | décidera
            | déterminera
        decided | determined / décidé | déterminé
        decision | determination / décision
        consider | deem | believe / estime | estiment | considère | considèrent | juge | jugent
        deemed | deemed to be | considered | considered to be / réputé | réputé être
            | considéré comme
        begin | commence | start / commence | commencent | débute | débutent
        buy | purchase / achat
        stay | remain / reste | restent | demeure | demeurent
        unchanged | the same / inchangé
        / reste la même | demeure la même | reste inchangé | demeure inchangé
        reduce | decrease / réduire | diminuer
        reduced | decreased / réduit | réduite | diminué
        increased / augmenté | accru
        notify | inform / avise | avisent | informe | informent
        / aviser | informer
        send | transmit / envoie | envoient | transmet | transmettent
        sent | transmitted / envoyé | transmis | transmise
        use | utilize / utiliser | employer
        take effect | become effective | come into effect / prend effet | prennent effet
            | entre en vigueur | entrent en vigueur
        appropriate | suitable / approprié | indiqué
        notified | informed / avisé | informé
        began | commenced | started / commencer | débuter
        buyer | purchaser / acheteur | acquéreur
        additional | further / supplémentaire | additionnel | additionnelle
        total | aggregate / total | global
        kind | type / type | genre
        way | manner / façon | manière
        enough | sufficient / suffisant
        get | obtain / obtenir | se procurer
        keep | retain / conserver | garder
        judgment | judgement / jugement
        instalment | installment / versement
        for example | for instance / par exemple | à titre d’exemple
        take into account | take into consideration / tenir compte de | prendre en considération
        taking into account | taking into consideration / compte tenu de | en tenant compte de
        regardless of | irrespective of | without regard to / indépendamment de | sans égard à
        in a timely manner | on a timely basis / en temps opportun | en temps utile
        in effect | in force /
        nearest | closest / plus proche | plus près
        established | set / fixé | établi
        eliminate | remove / éliminer | supprimer
        disregarded | ignored /
        event | occurrence /
        coordination | co-ordination /
        / payé | versé
        / ayant compétence | ayant juridiction
        as the case may be / selon le cas
        / rajuster | ajuster
        / rajusté | ajusté
        / rajuste | ajuste | rajustera | ajustera
        / touché | affecté
        / événement | évènement
        / semblable | similaire | analogue
        , which /
    """,
}

NARROWER = {"en": "dividend", "fr": "dividende"}
"""A glossary concept may name both a dividend and a distribution, but one is not the other."""
RELATIVES = {
    "en": frozenset(["that", "which", "who", "whom", "whose"]),
    "fr": frozenset(["qui", "que", "qu'", "dont", "où", "lequel", "laquelle", "lesquels"]),
}
DEFINITE = {
    "en": frozenset(["the", "that", "which", "those", "such", "said", "aforesaid"]),
    "fr": frozenset(["le", "la", "les", "ce", "cet", "cette", "ces", "ledit", "ladite", "lesdits"]),
}
INDEFINITE = {"en": frozenset(["a", "an"]), "fr": frozenset(["un", "une"])}
FILLERS = {"en": frozenset(["hereby"]), "fr": frozenset[str]()}
"""With the articles, the only words that can come or go without a change of substance."""
