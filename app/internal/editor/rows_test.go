package editor

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"slices"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// askAbout opens a topic on its main input, and returns the answer's tables.
func (u *user) askAbout(name, main string) []*topic.Table {
	f := figure.Default()
	f.Topic.Name = name
	f.SetInputs(topic.Texts{topic.MainKey: main})
	f.Free()

	u.Load(figure.Document{Figure: f}, "")
	u.wait(time.Second)
	return u.Answer().Tables
}

func TestRowsLightOnlyTheScreen(t *testing.T) {
	withUser(t, func(u *user) {
		questions := [][2]string{
			{"subgroup", "gamma0(11)"}, {"polygon", "0.3+1.2i"}, {"form", "[1,7,-6]"}, {"form", "[33,-44,15]"},
			{"conjugacy", "[3,2;1,1]"}, {"cf", "phi"},
		}
		for _, q := range questions {
			for _, table := range u.askAbout(q[0], q[1]) {
				before, unlit := u.Figure(), slices.Clone(u.Frame().Image.Pix)

				u.PointAtRow(Row{Table: table, Index: table.Rows / 10})
				u.wait(time.Second)
				expect(u, table.Title+" is lit", bytes.Equal(u.Frame().Image.Pix, unlit), false)
				expect(u, "the figure is the same", u.Figure().Equal(before), true)

				var copied []byte
				u.CopyPicture(func(encoded []byte) error {
					copied = encoded
					return nil
				})
				u.wait(time.Second)

				img, err := png.Decode(bytes.NewReader(copied))
				if err != nil {
					u.Fatal(err)
				}
				pasted := image.NewRGBA(img.Bounds())
				draw.Draw(pasted, img.Bounds(), img, image.Point{}, draw.Src)
				expect(u, "the copy is unlit", bytes.Equal(pasted.Pix, unlit), true)

				u.PointAtRow(Row{})
				u.wait(time.Second)
				expect(u, "the light is out", bytes.Equal(u.Frame().Image.Pix, unlit), true)
			}
		}
	})
}

func TestThePictureFindsItsRows(t *testing.T) {
	withUser(t, func(u *user) {
		text := func(row Row) string {
			if row.Table == nil {
				return ""
			}
			return row.Table.Item(row.Index).Format(write.GP)
		}

		// The triangle below the standard one lies at the cusp 0, which in Γ₀(11) is 11 wide.
		u.OpenTable(u.askAbout("subgroup", "gamma0(11)")[0])
		u.Hover(u.pixelOf(0.8i), false)
		u.wait(time.Second)
		expect(u, "the cusp", text(u.PointedRow()), "[0, 11]")

		u.Click(u.pixelOf(0.8i))
		u.wait(time.Second)
		expect(u, "the cusp, in the answer that the click led to", text(u.ChosenRow()), "[0, 11]")
		expect(u, "its table", u.ChosenRow().Table, u.Answer().Tables[0])

		// The geodesic of x² + xy − y² has its top at (−1 + i√5)/2.
		stale := u.ChosenRow()
		cycle := u.askAbout("form", "[1,1,-1]")[0]
		u.ChooseRow(stale)
		expect(u, "the row of an answer that has gone", u.ChosenRow(), Row{})

		u.Click(u.pixelOf(-0.5 + 1.118i))
		u.wait(time.Second)
		expect(u, "the form", u.ChosenRow(), Row{Table: cycle})

		u.Escape()
		expect(u, "the row after Esc", u.ChosenRow(), Row{})
	})
}

func TestAClipboardThatFailsIsReported(t *testing.T) {
	withUser(t, func(u *user) {
		u.CopyPicture(func([]byte) error { return errors.New("it is busy") })
		u.wait(time.Second)
		expect(u, "the complaint", slices.Contains(u.screen.complaints, "The picture was not copied"), true)
	})
}

func TestARowWithNoPartInThePictureLightsNothing(t *testing.T) {
	withUser(t, func(u *user) {
		f := figure.Default()
		f.Topic.Name = "form"
		f.SetInputs(topic.Texts{topic.MainKey: "x^2-2y^2", "solve": "1", "picture": "closed"})
		f.Free()

		u.Load(figure.Document{Figure: f}, "")
		u.wait(time.Second)

		row := Row{Table: u.Answer().Tables[0]}
		unlit := frameRequest{lit: row}.withLight(t.Context(), scene.Scene{Caption: "as it was"}, camera.View{})
		expect(u, "the caption", unlit.Caption, "as it was")
	})
}
