@param org.towerlog.ui.sites.ProtocolPreview view
<h2>What will change</h2>
@for(var change : view.changes())<p>${change}</p>@endfor
@if(view.effects().isEmpty())
  <p>No season that has been counted changes.</p>
@else
  <ul>@for(var effect : view.effects())<li>${effect}</li>@endfor</ul>
@endif
<input type="hidden" name="shown" value="${view.shown()}">
<div class="fields">
  <label class="wide">Reason <input name="reason" maxlength="2000"></label>
  @template.kit.By()
  ${view.pin()}
</div>
<button class="primary">Make this change</button>
