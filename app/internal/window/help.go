//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/assets"
)

func (u *ui) showTable(title string, rows [][2]string) {
	table := container.New(layout.NewFormLayout())
	for _, row := range rows {
		table.Objects = append(table.Objects, heading(row[0]), widget.NewLabel(row[1]))
	}
	u.present(dialog.NewCustom(title, "Close", table, u.window), 0)
}

func (u *ui) showKeys() {
	u.showTable("Keys and pointer", [][2]string{
		{"Click, Enter", "choose the point under the pointer, or at the centre"},
		{"Drag, arrows", "pan, or turn what has three dimensions (Shift pans it); a hollow dot moves"},
		{"Wheel, + −", "zoom"},
		{"0", "the first view"},
		{"m", "the next model"},
		{"Space", "play or pause"},
		{", .", "a step back or forward"},
		{"Home, End", "the start or the end"},
		{"Page Up, Page Down", "the last or the next page of a lesson, or else step"},
		{"F5", "present: then ← and → turn the pages too"},
		{"Tab", "move between the fields"},
		{"Delete", "remove the selected mark"},
		{"Esc", "close a dialog, stop presenting or drawing, or cancel a long computation"},
	})
}

func (u *ui) showSyntax() {
	u.showTable("What can be typed", [][2]string{
		{"Number", "0.3+0.01i   22/7   1e-30   sqrt(5)   2^100   pi  e  phi  rho  oo   exp  log  sin  cos"},
		{"λ and w", "L is 2cos(π/q); w generates an imaginary quadratic ring; j is upward in half-space"},
		{"Matrix", "[a,b;c,d]   [[a,b],[c,d]]   {{a,b},{c,d}}   a b c d   a LaTeX pmatrix"},
		{"Word", "S T^-2 S   (S T)^3   R^2 S   or, with a U, in Schoeneberg's letters"},
		{"Fraction", "[3;7,16]   [1;(1,2)], where the period is in parentheses"},
		{"Form", "[1,0,-2]   Qfb(1,0,-2)   x^2-2y^2   X^3+w Z^3"},
		{"Group", "modular   hecke(5)   gamma(7)   gamma0(11)   gamma1   gamma^0   gamma^1   G & H   gens(M1, M2)"},
		{"Function", "of z and q:  J  j  E2  E4 … E100  Delta  eta  lambda  theta2  theta3  theta4"},
		{"Series", "q - 2q^2 + O(q^3)   [1,-2,-1,2]   newform(11, 2, series)   curve(0,0,1,-1,0)"},
		{"Parameter", "t, which the play bar moves, as in E4^3 - t E6^2"},
		{"Of a function", "exp  log  sqrt  sin  cos  abs  re  im  conj  Phi, as in im(z)^6 |Delta(2z)|"},
		{"Throughout", "decimals are exact and take a point; a product needs no sign, and 1/2i is i/2"},
	})
}

func (u *ui) showTopicHelp() {
	const width, mostShare, frame = 680, 0.9, 120

	t := u.editor.Topic()
	if t == nil {
		return
	}

	help, terms := editor.TopicHelp(t)
	page := container.NewVBox(wrapped(help))
	for _, term := range terms {
		page.Add(definition(term))
	}

	d := dialog.NewCustom(t.Title, "Close", container.NewVScroll(page), u.window)
	u.present(d, 0)

	// The text's height is known only once it has been wrapped to the width.
	most := mostShare * u.window.Canvas().Size().Height
	d.Resize(fyne.NewSize(width, most))
	d.Resize(fyne.NewSize(width, min(page.MinSize().Height+frame, most)))
}

func (u *ui) showAbout() {
	notices := container.NewScroll(widget.NewLabel(assets.FontNotices))
	d := dialog.NewCustom("Horocycle "+assets.Version, "Close", notices, u.window)

	u.present(d, 0)
	d.Resize(fyne.NewSize(760, 560))
}
