package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/view/storagemap"
)

func storageCommand(c *console) *cobra.Command {
	var flags machineFlags
	cmd := &cobra.Command{
		Use:   "storage",
		Short: "Show where the machine's 20,000 digits go",
		Long:  "Storage maps the program for any array and machine. If it does not fit, the exit status is 2.",
		Example: `  lp68 storage
  lp68 storage --dimension 15x15`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			setup, err := flags.setup(examples.Example{})
			if err != nil {
				return err
			}
			if err := c.print(storagemap.Of(setup).Text()); err != nil {
				return err
			}
			return setup.Fit()
		},
	}
	flags.addTo(cmd)
	return cmd
}
