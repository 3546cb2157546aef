package figure

import (
	"bytes"
	"image"
	"image/draw"
	"image/gif"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnimationsShowTheFrames(t *testing.T) {
	t.Chdir(t.TempDir())
	f := Default()
	answer, err := f.Solve(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	export := func(name string) error {
		o := outputOnPaper(t, name, "161x99", 0)
		o.Frames = 5

		_, err := f.Export(t.Context(), nil, answer, o)
		return err
	}
	for _, name := range []string{"a.gif", "a.png", "-a b.mp4"} {
		if err := export(name); err != nil {
			t.Fatal(err)
		}
	}
	data, _ := os.ReadFile("a.gif")
	movie, err := gif.DecodeAll(bytes.NewReader(data))
	if err != nil || len(movie.Image) != 5 || movie.LoopCount != 0 {
		t.Fatal(err)
	}
	stills, _ := filepath.Glob("a-000?.png")
	shown := image.NewRGBA(movie.Image[0].Rect)
	for k, frame := range movie.Image {
		draw.Draw(shown, shown.Rect, frame, image.Point{}, draw.Over)
		data, _ := os.ReadFile(stills[k])
		still, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		for n, level := range still.(*image.RGBA).Pix {
			if gap := int(level) - int(shown.Pix[n]); max(gap, -gap) > 40 {
				t.Fatalf("frame %d is %d levels off", k, gap)
			}
		}
	}
	count, err := exec.Command("ffprobe", "-v", "error", "-count_frames",
		"-show_entries", "stream=nb_read_frames", "-of", "csv=p=0", "./-a b.mp4").Output()
	if err != nil || strings.TrimSpace(string(count)) != "5" {
		t.Errorf("the MP4 has %q frames: %v", count, err)
	}
	t.Setenv("PATH", "")
	if err := export("b.mp4"); err == nil || !strings.Contains(err.Error(), "needs ffmpeg") {
		t.Error(err)
	}
}
