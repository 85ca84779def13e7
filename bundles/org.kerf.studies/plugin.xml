<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.studyExecutors">
    <type id="local" class="org.kerf.studies.internal.LocalExecutor"
        summary="Runs cases side by side in this process, as far as the memory allows."/>
    <type id="slurm" class="org.kerf.studies.internal.SlurmExecutor"
        summary="Submits job arrays with sbatch, follows them, and submits again what is missing.">
      <parameter name="partition" kind="text" optional="true" help="The partition."/>
      <parameter name="account" kind="text" optional="true" help="The account to charge."/>
      <parameter name="time" kind="text" optional="true" help="The limit of each case, as in 0:30:00."/>
      <parameter name="memory" kind="text" optional="true" help="That of each case, as in 4G."/>
      <parameter name="cores" kind="integer" min="1" max="1024" default="1" help="Those of each case."/>
      <parameter name="throttle" kind="integer" min="1" optional="true" help="The most cases that run at once."/>
    </type>
  </extension>
</plugin>
