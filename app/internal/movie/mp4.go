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
	cmd := exec.CommandContext(ctx, "ffmpeg", "-loglevel", "error", "-f", "rawvideo", "-pix_fmt", "rgba",
		"-s", fmt.Sprintf("%dx%d", size.X, size.Y), "-r", strconv.Itoa(perSecond), "-i", "-",
		"-vf", "scale=2*ceil(iw/2):2*ceil(ih/2)", "-pix_fmt", "yuv420p", "-crf", "18", "-movflags", "+faststart", "movie.mp4")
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
