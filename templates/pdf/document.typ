// The layout of every PDF. The words come from document.json; see comparison/writers/pdf.py.
#let data = json("document.json")
#let (ink, quiet, rule) = (rgb("1b2f4b"), rgb("4a5260"), 0.5pt + rgb("9aa3b0"))
#let (added, removed, moved) = (rgb("0b45b5"), rgb("b3261e"), rgb("1b6b34"))

#set document(
  title: data.title,
  author: data.author,
  date: if data.date != none { datetime(..data.date) },
)
#set text(font: "Libertinus Serif", size: 11pt, lang: data.language, region: "ca", ligatures: false)
#set par(leading: 0.6em, spacing: 1em)
#set underline(offset: 1.6pt, evade: false)
#set list(indent: 1em, spacing: 0.8em)
#set enum(indent: 1em, spacing: 0.8em)
#show heading: set text(fill: ink, size: 11pt)
#show heading: set block(above: 1.5em, below: 0.9em)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 12pt)
#show outline.entry.where(level: 1): set text(weight: "bold")

#let revised(kind, body) = {
  if kind == "inserted" { text(added, underline(underline(offset: 3pt, body))) }
  else if kind == "deleted" { text(removed, strike(body)) }
  else if kind == "moved_from" { text(moved, strike(offset: -2pt, strike(offset: -3.6pt, body))) }
  else { text(moved, underline(stroke: (dash: "dashed"), body)) }
}

#let words(runs) = for run in runs {
  if type(run) == str { [#run]; continue }
  let body = [#run.text]
  if "bold" in run { body = strong(body) }
  if "italic" in run { body = emph(body) }
  if "differs" in run { body = highlight(fill: rgb("ffff00"), underline(stroke: (dash: run.differs), body)) }
  if "revision" in run { body = revised(run.revision, body) }
  if "language" in run { body = text(lang: run.language, body) }
  if "address" in run { body = link(run.address, body) }
  body
  if "footnote" in run { footnote(words(run.footnote)) }
}

#let paragraph(it) = {
  let body = words(it.runs)
  let shown = if it.kind == "title" {
    block(width: 100%, stroke: (bottom: 1pt + ink), inset: (bottom: 8pt), sticky: true, text(16pt, ink, strong(body)))
  } else if it.kind == "subtitle" { block(sticky: true, text(12pt, quiet, body)) }
  else if it.kind == "heading" { heading(level: it.depth + 1, body) }
  else if it.kind == "caption" { block(sticky: true, text(10pt, strong(body))) }
  else if it.kind == "note" { par(text(9.5pt, quiet, body)) }
  else if it.kind == "address" { block(breakable: false, inset: (left: 20pt), body) }
  else if it.kind == "quote" { pad(x: 28pt, text(10pt, body)) }
  else if it.kind == "clause" { pad(left: 20pt * calc.min(it.depth, 6), par(body)) }
  else { par(body) }
  if it.revised { block(stroke: (left: 1.2pt), outset: (left: 8pt), sticky: it.kind == "heading", shown) } else { shown }
  if it.comment != "" { pad(left: 40pt, text(9pt, quiet, it.comment)) }
}

#let cells(row, fill) = row.cells.map(it => table.cell(
  colspan: it.span,
  fill: fill,
  // An unbreakable cell would look the same, but have its words shaped several times over.
  block(width: 100%, breakable: not row.short, for each in it.paragraphs {
    let body = words(each.runs)
    if each.kind == "note" { par(text(8.5pt, quiet, weight: "regular", emph(body))) }
    else if fill != none or each.kind == "heading" { par(text(ink, strong(body))) }
    else if each.kind == "clause" and each.depth > 0 { pad(left: 8pt * calc.min(each.depth, 3), par(body)) }
    else { par(body) }
  }),
))

#let tabulated(it) = {
  set text(9pt)
  set par(leading: 0.5em, spacing: 0.8em)
  table(
    columns: it.widths.map(width => width * 1fr),
    stroke: rule,
    inset: 4.5pt,
    table.header(..it.header.map(row => cells(row, rgb("dde3ec"))).flatten()),
    // Shaded rows are not made subheaders, since Typst 0.15 can panic on those.
    ..it.rows.map(row => cells(row, if row.shaded { rgb("f0f2f6") })).flatten(),
  )
}

// Items deeper than the first are a list of their own, inside the item before them.
#let listed(items) = {
  let (entries, deeper) = ((), ())
  for item in items + (none,) {
    if item != none and item.depth > items.first().depth { deeper.push(item); continue }
    if deeper != () { entries.last() += listed(deeper); deeper = () }
    if item != none { entries.push([#words(item.runs)]) }
  }
  (if items.first().kind == "bullet" { list } else { enum })(..entries)
}

#let flow(blocks) = {
  let items = ()
  for it in blocks + ((kind: "end"),) {
    if it.kind in ("bullet", "numbered") { items.push(it); continue }
    if items != () { listed(items); items = () }
    if it.kind == "table" { tabulated(it) }
    else if it.kind == "picture" { align(center, image(it.file, alt: it.alt)) }
    else if it.kind == "contents" {
      block(sticky: true, above: 1.5em, text(12pt, ink, strong(data.contents)))
      outline(title: none, depth: 3, indent: 1.2em)
    } else if it.kind != "end" { paragraph(it) }
  }
}

#let page-number = context for piece in data.page_line {
  if piece == "{page}" { counter(page).display() }
  else if piece == "{pages}" { str(counter(page).final().first()) }
  else { piece }
}

#let running(side, body) = block(
  width: 100%,
  stroke: ((side): rule),
  inset: ((side): 5pt),
  text(8.5pt, quiet, body),
)

#for part in data.parts {
  page(
    paper: "us-letter",
    flipped: part.landscape,
    margin: if part.landscape { (x: 0.6in, top: 0.95in, bottom: 0.8in) } else { (x: 1in, top: 1.1in, bottom: 1in) },
    header: if part.header != "" { running("bottom", part.header) },
    header-ascent: 12pt,
    footer: running("top", grid(columns: (1fr, auto), gutter: 2em, part.footer, page-number)),
    footer-descent: 12pt,
    [#flow(part.blocks)],
  )
}
