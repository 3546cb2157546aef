package movie

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// The planes are read as they are stored, and held to the formulas of BT.709.
func TestMP4IsBT709AndPadded(t *testing.T) {
	const w, h, stripe = 97, 33, 32
	inks := []color.RGBA{{220, 30, 40, 255}, {20, 200, 60, 255}, {47, 111, 183, 255}}

	img := image.NewRGBA(image.Rect(0, 0, w, h))
	for k, ink := range inks {
		draw.Draw(img, image.Rect(k*stripe, 0, w, h), image.NewUniform(ink), image.Point{}, draw.Src)
	}

	var movie bytes.Buffer
	err := MP4(t.Context(), &movie, img.Rect.Size(), 60, func(add func(*image.RGBA) error) error { return add(img) })
	if err != nil {
		t.Fatal(err)
	}

	t.Chdir(t.TempDir())
	if err := os.WriteFile("a.mp4", movie.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}

	tags, err := exec.Command("ffprobe", "-v", "error", "-show_streams", "a.mp4").Output()
	for _, want := range []string{
		"width=98", "height=34", "r_frame_rate=60/1", "pix_fmt=yuv420p",
		"color_space=bt709", "color_primaries=bt709", "color_transfer=bt709", "color_range=tv",
	} {
		if !strings.Contains(string(tags), "\n"+want) {
			t.Errorf("the stream lacks %s: %v", want, err)
		}
	}

	planes, err := exec.Command("ffmpeg", "-v", "error", "-i", "a.mp4", "-f", "rawvideo", "-").Output()
	const area = (w + 1) * (h + 1)
	if err != nil || len(planes) != area*3/2 {
		t.Fatalf("%d bytes were decoded: %v", len(planes), err)
	}

	for _, at := range []image.Point{{16, 16}, {48, 16}, {80, 16}, {w, h}} { // the last is in the padding
		ink := img.RGBAAt(min(at.X, w-1), min(at.Y, h-1))
		r, g, b := float64(ink.R)/255, float64(ink.G)/255, float64(ink.B)/255
		luma := 0.2126*r + 0.7152*g + 0.0722*b
		want := []float64{16 + 219*luma, 128 + 224*(b-luma)/1.8556, 128 + 224*(r-luma)/1.5748}

		chroma := area + at.Y/2*(w+1)/2 + at.X/2
		for k, got := range []byte{planes[at.Y*(w+1)+at.X], planes[chroma], planes[chroma+area/4]} {
			if math.Abs(float64(got)-want[k]) > 2 {
				t.Errorf("plane %d at %v is %d, want %.1f", k, at, got, want[k])
			}
		}
	}
}

func TestMP4BlamesWhatFailedFirst(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the mock is a shell script")
	}

	folder := t.TempDir()
	mock := "#!/bin/sh\necho 'no encoder' >&2\nexit 1\n"
	if err := os.WriteFile(filepath.Join(folder, "ffmpeg"), []byte(mock), 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", folder)

	img := image.NewRGBA(image.Rect(0, 0, 1000, 1000)) // more than a pipe holds
	for want, frames := range map[string]Frames{
		"no encoder": func(add func(*image.RGBA) error) error { return add(img) },
		"no picture": func(func(*image.RGBA) error) error { return errors.New("no picture") },
	} {
		err := MP4(t.Context(), io.Discard, img.Rect.Size(), 30, frames)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %s", err, want)
		}
	}
}
