package movie

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
)

// filters returns ffmpeg's way from pixels to video. H.264 needs even sides, so an odd one
// repeats its last row or column, where stretching would blur every line. Players take
// large video to be BT.709, but ffmpeg left to itself converts by BT.601.
func filters(size image.Point) string {
	const toBT709 = "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_int,format=yuv420p," +
		"setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv"

	right, bottom := size.X%2, size.Y%2
	if right+bottom == 0 {
		return toBT709
	}
	return fmt.Sprintf("format=gbrp,pad=iw+%d:ih+%d,fillborders=right=%[1]d:bottom=%[2]d:mode=smear,%s",
		right, bottom, toBT709)
}

// Frames adds each frame of a film in turn.
type Frames func(add func(*image.RGBA) error) error

// MP4 writes H.264 through ffmpeg. It calls frames once.
func MP4(ctx context.Context, w io.Writer, size image.Point, perSecond int, frames Frames) error {
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		return errors.New("MP4 needs ffmpeg, which is not on the PATH; " +
			"install it, or export a .gif or numbered .png frames")
	}

	// ffmpeg must seek in its file, and is never given a name that a user typed.
	folder, err := os.MkdirTemp("", "horocycle")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)

	// An interrupted program may not wait for a frame.
	stop := context.AfterFunc(ctx, func() { os.RemoveAll(folder) })
	defer stop()

	ffmpeg := exec.CommandContext(ctx, "ffmpeg", "-loglevel", "error",
		"-f", "rawvideo", "-pix_fmt", "rgba", "-s", fmt.Sprintf("%dx%d", size.X, size.Y),
		"-r", strconv.Itoa(perSecond), "-i", "-", "-vf", filters(size),
		"-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
		"-crf", "18", "-movflags", "+faststart", "movie.mp4")
	ffmpeg.Dir = folder

	err = feed(ffmpeg, frames)
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return err
	}

	file, err := os.Open(filepath.Join(folder, "movie.mp4"))
	if err != nil {
		return err
	}
	defer file.Close()

	_, err = io.Copy(w, file)
	return err
}

// feed runs ffmpeg on the frames. Either side fails if the other does, so it reports the one that failed first.
func feed(ffmpeg *exec.Cmd, frames Frames) error {
	var complaint strings.Builder
	ffmpeg.Stderr = &complaint

	pipe, err := ffmpeg.StdinPipe()
	if err == nil {
		err = ffmpeg.Start()
	}
	if err != nil {
		return fmt.Errorf("cannot start ffmpeg: %v", err)
	}

	var refused error
	err = frames(func(img *image.RGBA) error {
		_, refused = pipe.Write(img.Pix)
		return refused
	})
	pipe.Close()

	if failure := ffmpeg.Wait(); failure != nil && (err == nil || refused != nil) {
		return fmt.Errorf("ffmpeg failed (%v): %s", failure, strings.TrimSpace(complaint.String()))
	}
	return err
}
