package main

import (
	"errors"
	"fmt"
	"net"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/web"
)

func serveCommand(c *console) *cobra.Command {
	var address string
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Open the machine room in a browser",
		Long:  "Serve offers one page, which needs no network, until Ctrl-C.",
		Example: `  lp68 serve
  lp68 serve --addr 127.0.0.1:0`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			listener, err := net.Listen("tcp", address)
			if errors.Is(err, syscall.EADDRINUSE) {
				return fmt.Errorf("%s is in use, perhaps by another lp68 serve; "+
					"--addr 127.0.0.1:0 takes any free port", address)
			} else if err != nil {
				return fmt.Errorf("cannot listen (%w); --addr takes a host and a port, like 127.0.0.1:1620", err)
			}
			if err := c.print(fmt.Sprintf("The machine room is at http://%s/\n", listener.Addr())); err != nil {
				return err
			}
			c.notes.Say("Ctrl-C stops it")
			return web.Serve(cmd.Context(), listener)
		},
	}
	cmd.Flags().StringVar(&address, "addr", "127.0.0.1:1620", "listen on `HOST:PORT`; port 0 takes any that is free")
	return cmd
}
