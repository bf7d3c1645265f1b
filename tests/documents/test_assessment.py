from comparison.documents.assessment import Assessment
from comparison.messages import Catalog, Message
from comparison.outcomes.proof.findings import Amendment, Gap, Verification


def test_a_proof_that_searched_nothing_is_not_reported_as_no_difference(library):
    old, new, other = map(library.version, ("cdcc@2018", "cdcc@2020", "occ"))
    gaps = (Gap("time-out", Message("verify.gap.time_out"), ""),)

    def unproven(left, right):
        return Verification(left, right, (), (), gaps, (), ())

    amendment = Amendment(unproven(old, other), unproven(new, other))
    answer = Catalog("en").say(Assessment(unproven(old, new), amendment, ()).answer)
    assert answer == "Nothing is proven about how CDCC 2018 and CDCC 2020 compare with OCC 2020."
