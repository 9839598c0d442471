@param org.towerlog.ui.surveys.RecordForm view
<form class="narrow" method="post" action="${view.action()}" autocomplete="off">
  <input type="hidden" name="was" value="${view.was()}">
  <input type="hidden" name="version" value="${view.version()}">
  <div class="fields">
    @if(view.date() != null)<label>Date <input type="date" name="date" value="${view.date()}"
        required></label>@endif
    @for(var field : view.fields())${field}@endfor
  </div>
  @if(view.more() != null)${view.more()}@endif
  <div class="row">
    @template.kit.By()
    @if(!view.was().isEmpty())<label class="grow">Why the change <input name="reason"
        maxlength="2000"></label>@endif
  </div>
  <div class="row">
    <button class="primary">Save</button>
    <a class="button" href="${view.back()}">Cancel</a>
    @if(!view.was().isEmpty())<button name="delete" value="yes">Delete</button>@endif
  </div>
</form>
