package editor

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

// SystemDialog is the desktop's own file dialog, shown by a program. Names and titles reach that program only as
// arguments or in its environment, never as part of a script.
type SystemDialog struct {
	program    string
	invocation func(FileRequest) (arguments, environment []string)
	cancelCode int // the exit status with which it says that the user cancelled; with 0 it prints nothing
}

var (
	zenity     = SystemDialog{program: "zenity", invocation: zenityInvocation, cancelCode: 1}
	kdialog    = SystemDialog{program: "kdialog", invocation: kdialogInvocation, cancelCode: 1}
	osascript  = SystemDialog{program: "osascript", invocation: osascriptInvocation}
	powershell = SystemDialog{program: "powershell", invocation: powershellInvocation, cancelCode: 3}
)

// FindSystemDialog returns nil if there is none, or if the user prefers the window's own chooser.
func FindSystemDialog() *SystemDialog {
	if os.Getenv("HOROCYCLE_FILE_DIALOG") == "builtin" {
		return nil
	}

	candidates := []SystemDialog{zenity, kdialog}
	switch {
	case runtime.GOOS == "darwin":
		candidates = []SystemDialog{osascript}
	case runtime.GOOS == "windows":
		candidates = []SystemDialog{powershell}
	case strings.Contains(os.Getenv("XDG_CURRENT_DESKTOP"), "KDE"):
		slices.Reverse(candidates)
	}

	for _, candidate := range candidates {
		if _, err := exec.LookPath(candidate.program); err == nil {
			return &candidate
		}
	}
	return nil
}

// AskSystem shows the system's dialog. Unless it is closed from here, it replies with the path that was picked, with
// "" if the user cancelled, or with an error if the dialog did not work. The dialog asks before it picks a file to
// write that exists.
func (e *Editor) AskSystem(d *SystemDialog, request FileRequest, reply func(string, error)) (closeDialog func()) {
	ctx, cancel := context.WithCancel(e.ctx)

	go func() {
		path, err := d.ask(ctx, request)

		e.post(func() {
			defer cancel()
			if ctx.Err() == nil {
				reply(path, err)
			}
		})
	}()

	return cancel
}

func (d *SystemDialog) ask(ctx context.Context, request FileRequest) (string, error) {
	arguments, environment := d.invocation(request)

	command := exec.CommandContext(ctx, d.program, arguments...)
	command.Env = append(os.Environ(), environment...)
	command.WaitDelay = time.Second // a service that it starts may hold its output open
	hideConsole(command)

	output, err := command.Output()
	if err != nil && !errors.Is(err, exec.ErrWaitDelay) {
		if d.cancelCode != 0 && command.ProcessState.ExitCode() == d.cancelCode {
			return "", nil
		}
		return "", fmt.Errorf("%s: %w", d.program, err)
	}

	path := strings.TrimRight(string(output), "\r\n")
	if path == "" && d.cancelCode == 0 {
		return "", nil
	}

	// Wine's PowerShell succeeds without doing anything.
	if !filepath.IsAbs(path) {
		return "", fmt.Errorf("%s answered %q, which is not a path", d.program, path)
	}
	return path, nil
}

// Patterns returns the endings as in "*.png *.svg".
func (r FileRequest) Patterns(separator string) string {
	return "*" + strings.Join(r.extensions(), separator+"*")
}

// start returns the proposed file, or else the folder with a separator at its end.
func (r FileRequest) start() string {
	const separator = string(filepath.Separator)
	return strings.TrimSuffix(r.Folder, separator) + separator + r.Name
}

func zenityInvocation(r FileRequest) (arguments, environment []string) {
	arguments = []string{
		"--file-selection", "--title=" + r.Title, "--filename=" + r.start(), "--file-filter=" + r.Patterns(" "),
	}
	if r.Writes() {
		arguments = append(arguments, "--save", "--confirm-overwrite")
	}
	return arguments, nil
}

func kdialogInvocation(r FileRequest) (arguments, environment []string) {
	mode := "--getopenfilename"
	if r.Writes() {
		mode = "--getsavefilename"
	}
	return []string{"--title", r.Title, mode, r.start(), r.Patterns(" ")}, nil
}

// In AppleScript, cancelling is the error -128.
const appleScript = `on run argv
	set {theTitle, theFolder, theName} to argv
	set theStart to (POSIX file theFolder) as alias
	activate
	try
		if theName is "" then return POSIX path of (choose file with prompt theTitle default location theStart)
		return POSIX path of (choose file name with prompt theTitle default name theName default location theStart)
	on error number -128
		return ""
	end try
end run`

func osascriptInvocation(r FileRequest) (arguments, environment []string) {
	return []string{"-e", appleScript, "--", r.Title, r.Folder, r.Name}, nil
}

// The path is written as bytes, since the console's code page may lack its letters.
var powershellScript = strings.Join([]string{
	`$ErrorActionPreference = 'Stop'`,
	`Add-Type -AssemblyName System.Windows.Forms`,
	`$d = New-Object ('System.Windows.Forms.' + $env:HOROCYCLE_CLASS)`,
	`$d.Title = $env:HOROCYCLE_TITLE`,
	`$d.InitialDirectory = $env:HOROCYCLE_FOLDER`,
	`$d.FileName = $env:HOROCYCLE_NAME`,
	`$d.Filter = $env:HOROCYCLE_PATTERNS + '|' + $env:HOROCYCLE_PATTERNS`,
	`$owner = New-Object System.Windows.Forms.Form -Property @{TopMost = $true}`,
	`if ($d.ShowDialog($owner) -ne 'OK') { exit 3 }`,
	`$bytes = [Text.Encoding]::UTF8.GetBytes($d.FileName)`,
	`[Console]::OpenStandardOutput().Write($bytes, 0, $bytes.Length)`,
}, "; ")

func powershellInvocation(r FileRequest) (arguments, environment []string) {
	class := "OpenFileDialog"
	if r.Writes() {
		class = "SaveFileDialog"
	}

	return []string{"-NoProfile", "-STA", "-Command", powershellScript}, []string{
		"HOROCYCLE_CLASS=" + class,
		"HOROCYCLE_TITLE=" + r.Title,
		"HOROCYCLE_FOLDER=" + r.Folder,
		"HOROCYCLE_NAME=" + r.Name,
		"HOROCYCLE_PATTERNS=" + r.Patterns(";"),
	}
}
