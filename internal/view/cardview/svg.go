package cardview

import (
	"bufio"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/lp68/lp68/deck"
)

// Geometry is a card in thousandths of an inch.
type Geometry struct {
	Width       int `json:"width"`
	Height      int `json:"height"`
	FirstColumn int `json:"firstColumn"` // to its centre line
	ColumnPitch int `json:"columnPitch"`
	RowPitch    int `json:"rowPitch"` // also from the top edge to the centre of row 12
	HoleWidth   int `json:"holeWidth"`
	HoleHeight  int `json:"holeHeight"`
	PrintLine   int `json:"printLine"`
}

// Standard returns the measures of the 80-column card: 7 3/8 by 3 1/4 inches.
func Standard() Geometry {
	return Geometry{
		Width: 7375, Height: 3250, FirstColumn: 251, ColumnPitch: 87, RowPitch: 250,
		HoleWidth: 55, HoleHeight: 125, PrintLine: 150,
	}
}

func (g Geometry) x(column int) int { return g.FirstColumn + column*g.ColumnPitch }

func (g Geometry) y(row int) int { return (row + 1) * g.RowPitch }

const typeface = `font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" text-anchor="middle"`

// Stock returns an unpunched card as an SVG group with the id "stock".
func Stock() string {
	g := Standard()
	var out strings.Builder
	const cutWidth, cutHeight, radius = 200, 346, 150
	fmt.Fprintf(&out, `<g id="stock" %s fill="#7a6a48">`+"\n", typeface)
	fmt.Fprintf(&out, `<path d="M%d 0H%dq%d 0 %[3]d %[3]dV%dq0 %[3]d -%[3]d %[3]d`+
		`H%[3]dq-%[3]d 0 -%[3]d -%[3]dV%[5]dZ" fill="#f3e7c4" stroke="#b9a878" stroke-width="8"/>`+"\n",
		cutWidth, g.Width-radius, radius, g.Height-radius, cutHeight)
	var places []string
	for column := range deck.Columns {
		places = append(places, fmt.Sprint(g.x(column)))
	}
	for digit := range 10 {
		fmt.Fprintf(&out, `<text x="%s" y="%d" font-size="105">%s</text>`+"\n",
			strings.Join(places, " "), g.y(digit+2)+38, strings.Repeat(fmt.Sprint(digit), deck.Columns))
	}
	for column := range deck.Columns {
		for _, y := range []int{g.y(2) + 142, g.y(11) + 150} {
			fmt.Fprintf(&out, `<text x="%d" y="%d" font-size="52">%d</text>`, g.x(column), y, column+1)
		}
	}
	return out.String() + "\n</g>\n"
}

// WriteSVG draws cards one under another, at their true size, with every hole that their file gives.
func WriteSVG(file io.Writer, lines []deck.Line) error {
	const gap = 150
	g := Standard()
	out := bufio.NewWriter(file)
	width, height := g.Width+2*gap, len(lines)*(g.Height+gap)+gap
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" `+
		`width="%.3fin" height="%.3fin" viewBox="0 0 %d %d" role="img">`+"\n",
		float64(width)/1000, float64(height)/1000, width, height)
	fmt.Fprintf(out, "<title>Punched cards</title>\n<defs>\n%s</defs>\n", Stock())
	for i := range lines {
		fmt.Fprintf(out, `<g transform="translate(%d %d)" %s font-size="125" fill="#1d1a15">`,
			gap, gap+i*(g.Height+gap), typeface)
		fmt.Fprintf(out, `<title>Card %d: %s</title><use xlink:href="#stock"/>`+"\n",
			i+1, html.EscapeString(lines[i].Card.String()))
		g.drawColumns(out, &lines[i])
		fmt.Fprintln(out, "</g>")
	}
	fmt.Fprintln(out, "</svg>")
	return out.Flush()
}

func (g Geometry) drawColumns(out *bufio.Writer, l *deck.Line) {
	for column, holes := range l.Image() {
		char := l.Card[column]
		if char == ' ' {
			continue
		}
		if char != deck.Unknown || holes == 0 { // a keypunch prints nothing over holes that are no character
			fmt.Fprintf(out, `<text x="%d" y="%d">%s</text>`, g.x(column), g.PrintLine, html.EscapeString(string(char)))
		}
		for _, row := range holes.Rows() {
			fmt.Fprintf(out, `<rect x="%d" y="%d" width="%d" height="%d"/>`,
				g.x(column)-g.HoleWidth/2, g.y(row)-g.HoleHeight/2, g.HoleWidth, g.HoleHeight)
		}
		fmt.Fprintln(out)
	}
}
