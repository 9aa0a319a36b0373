// The look of the PDF. The annex calls these functions, and passes the user's words only as strings.
#let accent = rgb("1d5fc4")
#let muted = rgb("5d6878")

#let annex(title: "", language: "es", footer: "", body) = {
  set document(title: title, date: none)
  set text(font: ("Source Sans 3", "STIX Two Math"), size: 10pt, lang: language, fill: rgb("1a212b"))
  set par(leading: 0.55em, spacing: 0.8em)
  set page(paper: "a4", margin: (x: 20mm, top: 20mm, bottom: 22mm), footer: context {
    set text(size: 8pt, fill: muted)
    footer
    h(1fr)
    counter(page).display("1 / 1", both: true)
  })
  show math.equation: set text(font: ("STIX Two Math", "Source Sans 3"))
  show heading: set text(weight: 600)
  show heading.where(level: 1): it => block(
    above: 24pt, below: 10pt, width: 100%, inset: (bottom: 5pt), stroke: (bottom: 0.6pt + rgb("bcc3cc")),
    sticky: true, text(size: 16pt, fill: accent, it.body),
  )
  show heading.where(level: 2): it => block(above: 18pt, below: 8pt, sticky: true, text(size: 12.5pt, it.body))
  show heading.where(level: 3): it => block(above: 13pt, below: 6pt, sticky: true, text(size: 10.5pt, it.body))
  show outline.entry.where(level: 1): it => block(above: 9pt, text(weight: 600, it))
  body
}

#let notice(colour, body) = block(
  width: 100%, inset: (x: 8pt, y: 6pt), fill: rgb("f4f5f7"), stroke: (left: 2pt + colour), breakable: false, body,
)

#let cover(name, title, description, facts, notices) = {
  v(42mm)
  text(size: 14pt, weight: 600, fill: accent, name)
  block(width: 100%, inset: (bottom: 12pt), stroke: (bottom: 1.5pt + accent), text(size: 25pt, weight: 600, title))
  text(size: 11pt, description)
  v(12mm)
  grid(
    columns: (auto, 1fr), column-gutter: 16pt, row-gutter: 9pt,
    ..facts.map(((label, value)) => (text(fill: muted, label), text(weight: 600, value))).flatten(),
  )
  v(1fr)
  notices
  v(16mm)
  pagebreak()
}

#let contents(title) = {
  outline(title: title, depth: 2, indent: 14pt)
  pagebreak()
}

#let cited(clause) = text(size: 8.5pt, fill: muted, clause)

#let given(label, clause, equation) = block(above: 5pt, below: 5pt, breakable: false, grid(
  columns: (44%, 1fr, auto), column-gutter: 8pt, align: horizon, text(size: 9pt, label), equation, cited(clause),
))

#let step(label, clause, ..lines) = block(above: 7pt, below: 7pt, breakable: false, {
  if label != "" or clause != "" {
    grid(columns: (1fr, auto), column-gutter: 8pt, text(size: 9pt, label), cited(clause))
  }
  // Otherwise a line is as high as its letters, and tall fractions overlap.
  set text(top-edge: "bounds", bottom-edge: "bounds")
  for (index, line) in lines.pos().enumerate() {
    block(above: 4.5pt, below: 0pt, inset: (left: if index == 0 { 10pt } else { 30pt }), line)
  }
})

#let sheet(caption, widths, aligns, shaded, head, ..cells) = {
  if caption != none { block(above: 12pt, below: 4pt, sticky: true, text(size: 9pt, caption)) }
  set text(size: 8.6pt)
  set par(leading: 0.45em)
  block(above: 4pt, below: 12pt, table(
    columns: widths,
    align: (x, y) => aligns.at(x) + if y == 0 { bottom } else { top },
    inset: (x: 3.5pt, y: 3.6pt),
    stroke: (x, y) => (bottom: if y == 0 { 0.6pt + muted } else { 0.4pt + rgb("dfe2e7") }),
    fill: (x, y) => if y in shaded { rgb("e6effc") },
    table.header(..head.map(words => text(weight: 600, words))),
    ..cells.pos().map(cell => if type(cell) == array { table.cell(colspan: widths.len(), cell.at(0)) } else { table.cell(breakable: false, cell) }),
  ))
}

#let picture(path, width, caption) = block(above: 12pt, below: 12pt, width: 100%, breakable: false, align(center, {
  block(below: 6pt, image(path, width: width))
  text(size: 9pt, caption)
}))
