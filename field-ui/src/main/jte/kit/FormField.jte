@import org.towerlog.ui.kit.FormField.Type
@param org.towerlog.ui.kit.FormField view
!{boolean file = view.type() == Type.FILE || view.type() == Type.FILES;}
@if(view.type() == Type.CHECKBOX)
  <label class="check wide">
    <input type="checkbox" name="${view.name()}" checked="${!view.value().isEmpty()}">
    ${view.label()}
  </label>
@else
  <label class="${file ? "wide" : null}">${view.label()}
    @if(file)
      <input type="file" name="${view.name()}" multiple="${view.type() == Type.FILES}">
    @elseif(view.type() == Type.CHOICE)
      <select name="${view.name()}">
        @for(var choice : view.choices().entrySet())
          <option value="${choice.getKey()}"
              selected="${choice.getKey().equalsIgnoreCase(view.value())}">
            ${choice.getValue()}
          </option>
        @endfor
      </select>
    @else
      <input name="${view.name()}" value="${view.value()}"
          type="${view.type() == Type.DATE ? "date" : null}"
          inputmode="${view.type() == Type.NUMBER ? "decimal" : null}" autocomplete="off">
    @endif
    @if(!view.hint().isEmpty())<small>${view.hint()}</small>@endif
  </label>
@endif
