@param org.towerlog.ui.kit.SeasonPicker view
<form class="row no-print" method="get">
  ${view.species()}
  @if(view.years().size() > 1)
    <select name="year" aria-label="Year" data-submit>
      @for(int year : view.years())<option selected="${year == view.year()}">${year}</option>@endfor
    </select>
  @endif
  @if(view.chosenSpecies() != null)<input type="hidden" name="species"
      value="${view.chosenSpecies()}">@endif
</form>
