package movie

import (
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

// checkMP4 reports if MP4 cannot be written here.
func checkMP4() error {
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		return errors.New("MP4 needs ffmpeg, which is not on the PATH; install it, or export a .gif or numbered .png frames")
	}
	return nil
}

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
	return fmt.Sprintf("format=gbrp,pad=iw+%d:ih+%d,fillborders=right=%[1]d:bottom=%[2]d:mode=smear,%s", right, bottom, toBT709)
}

// MP4 writes H.264 through ffmpeg. It calls frames once, which must add each in turn.
func MP4(ctx context.Context, w io.Writer, size image.Point, perSecond int, frames func(add func(*image.RGBA) error) error) error {
	if err := checkMP4(); err != nil {
		return err
	}
	// ffmpeg must seek in its file, and is never given a name that a user typed.
	folder, err := os.MkdirTemp("", "horocycle")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	defer context.AfterFunc(ctx, func() { os.RemoveAll(folder) })() // an interrupted program may not wait for a frame

	cmd := exec.CommandContext(ctx, "ffmpeg", "-loglevel", "error", "-f", "rawvideo", "-pix_fmt", "rgba",
		"-s", fmt.Sprintf("%dx%d", size.X, size.Y), "-r", strconv.Itoa(perSecond), "-i", "-",
		"-vf", filters(size), "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
		"-crf", "18", "-movflags", "+faststart", "movie.mp4")
	var complaint strings.Builder
	cmd.Dir, cmd.Stderr = folder, &complaint
	pipe, err := cmd.StdinPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return fmt.Errorf("cannot start ffmpeg: %v", err)
	}
	err = frames(func(img *image.RGBA) error {
		_, err := pipe.Write(img.Pix)
		return err
	})
	pipe.Close()
	if failure := cmd.Wait(); ctx.Err() != nil {
		return ctx.Err()
	} else if failure != nil {
		return fmt.Errorf("ffmpeg failed (%v): %s", failure, strings.TrimSpace(complaint.String()))
	} else if err != nil {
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
