<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.outputs">
    <type id="probe" class="org.kerf.outputs.internal.Probe"
        summary="The solution at a point: ux uy vx vy sxx syy szz sxy mises peeq.">
      <parameter name="where" kind="place" accepts="point" help="The point."/>
    </type>
    <type id="reaction" class="org.kerf.outputs.internal.Reaction"
        summary="The total force that the supports put on a place: fx fy.">
      <parameter name="where" kind="place" accepts="edge point body group"
          help="A supported edge or point; or a body, for all its supports."/>
    </type>
    <type id="motion" class="org.kerf.outputs.internal.Motion"
        summary="The mass-weighted mean motion of a body: ux uy vx vy.">
      <parameter name="where" kind="place" accepts="body" help="The body. Without a density the mean is by volume."/>
    </type>
    <type id="energy" class="org.kerf.outputs.internal.Energy"
        summary="The model's balance of energy: strain kinetic plastic external total."/>
  </extension>
</plugin>
