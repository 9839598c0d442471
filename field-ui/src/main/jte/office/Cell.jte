@param org.towerlog.ui.office.RiversPage.Cell cell
@if(cell.href() == null)<b>${cell.text()}</b>@else<a href="${cell.href()}">${cell.text()}</a>@endif
@if(!cell.detail().isEmpty())<small>${cell.detail()}</small>@endif
