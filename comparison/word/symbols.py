"""Characters that Word stores as a position in a symbol font."""

_SYMBOL = {
    **{code: chr(code) for code in b" !#%&()+,./0123456789:;<=>?[]_{|}"},
    **dict(zip(range(0x41, 0x5B), "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", strict=True)),
    **dict(zip(range(0x61, 0x7B), "αβχδεφγηιϕκλμνοπθρστυϖωξψζ", strict=True)),
    **dict(zip(range(0xA0, 0xA6), "€ϒ′≤⁄∞", strict=True)),
    **dict(zip(range(0xAB, 0xBD), "↔←↑→↓°±″≥×∝∂•÷≠≡≈…", strict=True)),
    **dict(zip(range(0xD2, 0xD8), "®©™∏√⋅", strict=True)),
    **dict(zip(range(0xE2, 0xE6), "®©™∑", strict=True)),
    0x2A: "∗", 0x2D: "−", 0xBE: "—",
}  # fmt: skip
_WINGDINGS = {
    0x6C: "●", 0x6E: "■", 0x6F: "☐", 0x9F: "•", 0xA7: "▪", 0xA8: "☐", 0xDF: "←", 0xE0: "→",
    0xFB: "✗", 0xFC: "✓", 0xFD: "☒", 0xFE: "☑",
}  # fmt: skip
_PRIVATE = range(0xF000, 0xF100)


def symbol(font: str, code: str) -> str | None:
    """The character that a `w:sym` shows, or None where only its font knows."""
    try:
        number = int(code[:4], 16)
    except ValueError:
        return None
    position = number - _PRIVATE.start if number in _PRIVATE else number
    family = font.lower()
    if family == "symbol":
        return _SYMBOL.get(position)
    if family == "wingdings":
        return _WINGDINGS.get(position)
    if "dings" in family or family.startswith("wp") or position < 0:
        return None
    return chr(position) if chr(position).isprintable() else None
