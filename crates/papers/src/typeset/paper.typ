// The look of every document. Its content is a `Paper` (paper.rs), read as data and never evaluated.
#let paper = json("paper.json")

#let ink = rgb("1b2430")
#let accent = rgb("1f3a5f")
#let muted = rgb("566070")
#let hairline = 0.4pt + rgb("c5cbd3")
#let wash = rgb("f1f4f8")

// A text is a string, or the pieces between which a line may break.
#let plain(value) = if type(value) == str { value } else { value.join(box()) }
// Rows and signatures stay on one page, unless they hold a text that could make them taller than one.
#let is-tall(value) = type(value) != str or value.len() > 200 or value.contains("\n")
#let caption(value) = text(size: 7.5pt, tracking: 0.04em, fill: muted, upper(value))
#let name = paper.title + " " + paper.reference

#set document(title: name, date: none)
#set text(
  font: ("Libertinus Serif", "DejaVu Sans Mono"),
  size: 10.5pt,
  fill: ink,
  lang: paper.language,
  hyphenate: false,
  ligatures: false,
  overhang: false,
  number-type: "lining",
  number-width: "tabular",
)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (x: 19mm, top: 23mm, bottom: 21mm),
  background: if paper.practice != none {
    place(top, block(width: 100%, fill: rgb("fdeec8"), inset: (top: 6mm, bottom: 2.5mm), align(center, text(
      size: 9pt,
      weight: "bold",
      fill: rgb("6e4400"),
      paper.practice,
    ))))
  },
  header: context if here().page() > 1 { text(size: 8.5pt, fill: muted, name) },
  footer: {
    set text(size: 7.5pt, fill: muted)
    let (page-word, of-word) = paper.page_of
    grid(
      columns: (1fr, auto),
      inset: (top: 2mm),
      stroke: (top: hairline),
      plain(paper.footer),
      context [#page-word #here().page() #of-word #counter(page).final().first()],
    )
  },
)
#show heading: set text(size: 11.5pt, weight: "semibold", fill: accent)
#show heading: set block(above: 1.4em, below: 0.75em)

#let party(it) = {
  caption(it.role)
  linebreak()
  text(weight: "semibold", plain(it.name))
  for line in it.lines {
    linebreak()
    text(size: 9.5pt, plain(line))
  }
}

#let rows-table(columns, rows) = {
  set text(size: 8.5pt)
  set par(leading: 0.45em)
  set table.cell(breakable: rows.any(row => row.any(is-tall)))
  table(
    columns: columns.map(column => if column.wide { 1fr } else { auto }),
    align: columns.map(column => if column.figures { right } else { left }),
    inset: (x: 4pt, y: 3.6pt),
    stroke: (x: none, top: none, bottom: hairline),
    table.header(..columns.map(column => table.cell(fill: wash, text(weight: "semibold", column.heading)))),
    ..rows.map(row => row.map(plain)).flatten(),
  )
}

#let draw(part) = {
  let it = part.content
  if part.type == "heading" {
    heading(it)
  } else if part.type == "paragraph" {
    par(plain(it))
  } else if part.type == "small_print" {
    par(text(size: 8.5pt, fill: muted, plain(it)))
  } else if part.type == "notice" {
    block(width: 100%, fill: wash, stroke: (left: 2pt + accent), inset: (x: 9pt, y: 7pt), text(size: 9.5pt, plain(it)))
  } else if part.type == "facts" {
    set text(size: 10pt)
    table(
      columns: (48mm, 1fr),
      inset: (left: 0pt, right: 6pt, y: 4.2pt),
      stroke: (x: none, y: hairline),
      ..it.map(((label, value)) => (text(fill: muted, label), plain(value))).flatten(),
    )
  } else if part.type == "clauses" {
    set text(size: 10pt)
    enum(tight: false, ..it.map(((label, value)) => [#text(weight: "semibold")[#label.] #plain(value)]))
  } else if part.type == "parties" {
    grid(columns: (1fr,) * it.len(), column-gutter: 4mm, fill: wash, inset: 8pt, ..it.map(party))
  } else if part.type == "signatures" {
    let texts = it.parties.map(party => (party.name,) + party.lines).join()
    block(breakable: texts.any(is-tall), above: 1.6em, {
      heading(it.heading)
      let signature = block(width: 100%, stroke: (top: 0.5pt + ink), inset: (top: 3pt), caption(it.line))
      grid(
        columns: (1fr,) * it.parties.len(),
        column-gutter: 7mm,
        row-gutter: 11mm,
        ..it.parties.map(party),
        ..(signature,) * it.parties.len(),
      )
      it.after.map(draw).join()
    })
  } else if part.type == "hash" {
    let (label, value) = it
    block(above: 1.4em, [#caption(label) \ #text(font: "DejaVu Sans Mono", size: 9pt, plain(value))])
  } else if part.type == "table" {
    rows-table(it.columns, it.rows)
  } else {
    panic("unknown block " + part.type)
  }
}

#block(width: 100%, stroke: (bottom: 1pt + accent), inset: (bottom: 7pt), below: 14pt, text(
  size: 12pt,
  weight: "semibold",
  fill: accent,
  plain(paper.issuer),
))
#block(below: 9pt, text(size: 20pt, weight: "semibold", paper.title) + h(1fr) + text(size: 12pt, paper.reference))
#block(below: 13pt, text(fill: muted, plain(paper.subtitle)))

#paper.blocks.map(draw).join()
#if paper.missing_signs != none { draw((type: "small_print", content: paper.missing_signs)) }
