@param org.towerlog.ui.stock.Select view
<label class="select">${view.label()}
  <select name="${view.name()}">
    @for(var option : view.options().entrySet())
      <option value="${option.getKey()}"
          selected="${option.getKey().equalsIgnoreCase(view.chosen())}">
        ${option.getValue()}
      </option>
    @endfor
  </select>
</label>
