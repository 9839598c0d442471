@param org.towerlog.ui.kit.DataTable view
<div class="scroll" tabindex="0" role="group" aria-label="${view.caption()}">
<table>
  <caption>${view.caption()}</caption>
  <thead><tr>
    @for(var heading : view.headings())
      <th scope="col" class="${heading.numeric() ? "num" : null}">${heading.text()}</th>
    @endfor
  </tr></thead>
  <tbody>
  @for(var row : view.rows())
    <tr>
    @for(int i = 0; i < row.size(); i++)
      !{var cell = row.get(i); String brief = cell.text().length() < 25 ? "brief" : null;}
      !{gg.jte.Content text =
          @`@if(cell.href() == null)${cell.text()}@else<a
              href="${cell.href()}">${cell.text()}</a>@endif`;}
      @if(i == 0)<th scope="row">${text}</th>@else<td
          class="${view.headings().get(i).numeric() ? "num" : brief}">${text}</td>@endif
    @endfor
    </tr>
  @endfor
  </tbody>
</table>
</div>
